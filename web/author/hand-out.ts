import { h, messageOf } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { linkOrEmbed } from "../controls/link-or-embed.ts";
import type { Shell } from "../controls/shell.ts";
import type { Result } from "../generated/draft.ts";
import type { Text } from "./words.ts";

const files = { html: "saveHtml", scorm: "saveScorm", beamer: "saveBeamer" } as const;

/** The link, the embed code and the files for students. `latest` waits for what has been typed. */
export function handOut(shell: Shell, t: Text, latest: () => Promise<Result | undefined>) {
  const link = linkOrEmbed(shell, () => showLink());
  const status = h("p", { class: "hint", role: "status" });
  const problem = h("p", { class: "feedback", role: "alert" });
  const save = async (format: keyof typeof files): Promise<void> => {
    [status.textContent, problem.textContent] = [t("author.working"), ""];
    try {
      const [part, current] = await Promise.all([shell.loader.part("handout"), latest()]);
      const warnings = current ? await part[files[format]](shell, current.text) : [];
      status.textContent = warnings.join(" ");
    } catch (error) {
      [status.textContent, problem.textContent] = ["", messageOf(error)];
    }
  };
  const formats = Object.keys(files) as (keyof typeof files)[];
  const tooLong = h("p", { class: "author-note", role: "status" });
  let lesson: Result | undefined;
  const showLink = (): void => {
    const fits = !lesson?.tooLong || !link.needsQuery();
    link.clear();
    if (lesson && fits) link.show(lesson.link);
    link.output.hidden = !fits;
    tooLong.textContent = fits ? "" : t("author.tooLong");
  };
  const element = h(
    "div",
    { class: "group author-hand-out" },
    h("h3", {}, t("author.handOut")),
    link.chooser,
    link.output,
    tooLong,
    h("div", { class: "row" }, ...formats.map((format) => button(t(`author.${format}`), () => save(format)))),
    status,
    problem,
    h("p", { class: "hint" }, t("author.handOutHint")),
  );
  return {
    element,
    show(next: Result): void {
      lesson = next;
      element.hidden = next.pages.length === 0;
      showLink();
    },
  };
}
