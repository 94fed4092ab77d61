/** A page of the tour as internal/stage/beamer takes it. */
import { english } from "../base/language.ts";
import type { Shell, TourSlides } from "../controls/shell.ts";
import chapters from "../generated/tour.json";
import type { Chapter } from "./content.ts";
import { plainSketch } from "./illustrations/index.ts";
import { placeOf } from "./place.ts";
import { dataOf } from "./saving.ts";

/** In pixels. It has the shape of the room beside a slide's text. */
const look = { width: 460, height: 372, dark: false };

export async function slidesOf(shell: Shell, setting: string, inEnglish: boolean): Promise<TourSlides> {
  const language = inEnglish ? english : shell.language;
  const { chapter = 0, page = 0 } = placeOf(setting) ?? {};
  const stills = ((language.chapters[chapter] ?? chapters[chapter]) as Chapter).pages[page]?.slides;
  const sketches = (stills?.stills ?? []).map(async ({ illustration: name, inputs }) =>
    name ? plainSketch(name, await dataOf(shell, name, inputs ?? {}), look, language) : null,
  );
  return { stills, sketches: await Promise.all(sketches) };
}
