/** A page's illustration as an SVG file. */
import { saveFile } from "../base/files.ts";
import { parseSvg } from "../base/svg-text.ts";
import type { Shell } from "../controls/shell.ts";
import chapters from "../generated/tour.json";
import { draw } from "../stage/drawings.ts";
import type { Field } from "../stage/protocol.ts";
import type { Chapter, Inputs } from "./content.ts";
import { illustrationSvg, type Look } from "./illustrations/index.ts";
import { placeOf } from "./place.ts";
import { textIn } from "./words.ts";

/** Go reads and checks the options of every drawing, so the size is that of the run's drawing with the same ones. */
async function lookOf(shell: Shell, options: Field[]): Promise<Look> {
  const svg = parseSvg((await draw(shell.figure, options)).content);
  const theme = options.find(({ name }) => name === "theme")?.value?.toLowerCase();
  return {
    width: Number(svg.getAttribute("width")),
    height: Number(svg.getAttribute("height")),
    dark: theme === "dark" || (theme !== "light" && shell.dark.value === true),
  };
}

/** What Go computes for an illustration. */
export async function dataOf(shell: Shell, name: string, inputs: Inputs): Promise<unknown> {
  // Work that belongs to no page leaves the reader's own as it is.
  const { illustration } = await shell.figure.ask("evidence", {
    relies: [],
    script: { options: [], answers: [], actions: 0, done: "", illustration: name },
    work: { place: "", guess: 0, inputs, actionsEnded: 0, replayed: false },
    activity: { acting: false, waiting: false },
  });
  return illustration;
}

export async function drawIllustration(shell: Shell, name: string, inputs: Inputs, options: Field[]): Promise<string> {
  const fits = ({ name, value }: Field): boolean =>
    ["width", "height", "theme"].includes(name) || (name === "format" && value === "svg");
  const other = options.find((option) => !fits(option));
  if (other) throw new Error(textIn(shell.language)("tour.illustrationOption", { name: other.name }));
  return illustrationSvg(name, await dataOf(shell, name, inputs), await lookOf(shell, options), shell.language);
}

/** Resolves to undefined unless the open page of the tour has an illustration in the stage's place. */
export async function illustrationOnShow(shell: Shell, options: Field[]): Promise<string | undefined> {
  const setting = shell.setting("tour");
  const place = placeOf(setting);
  const illustration = place && (chapters as Chapter[])[place.chapter]?.pages[place.page]?.illustration;
  if (!illustration || illustration.beside) return undefined;
  const work = shell.figure.saved?.page;
  const inputs = work?.place === setting ? work.inputs : illustration.inputs;
  return drawIllustration(shell, illustration.name, inputs, options);
}

export async function saveIllustration(shell: Shell, name: string, inputs: Inputs): Promise<void> {
  const svg = await drawIllustration(shell, name, inputs, []);
  await saveFile(shell.t, shell.root, `evenout-${name}.svg`, new Blob([svg], { type: "image/svg+xml" }));
}
