import { h, messageOf } from "../base/dom.ts";
import { button } from "../base/widgets.ts";
import { linkOrEmbed } from "../controls/link-or-embed.ts";
import type { Shell } from "../controls/shell.ts";
import type { Result } from "../generated/draft.ts";
import type { Text } from "./words.ts";

const files = { scorm: "saveScorm", html: "saveHtml", beamer: "saveBeamer" } as const;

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
  const offer = (format: keyof typeof files): HTMLElement[] => [
    button(t(`author.${format}`), () => save(format)),
    h("p", { class: "hint" }, t(`author.${format}Hint`)),
  ];
  const advice = h("p", { class: "author-note", role: "status" });
  let lesson: Result | undefined;
  const showLink = (): void => {
    const fits = !lesson?.tooLong || !link.needsQuery();
    link.clear();
    if (lesson && fits) link.show(lesson.link);
    link.output.hidden = !fits;
    const ofPlace = ["moodle", "canvas"].includes(link.place()) ? t("author.ratherScorm") : "";
    advice.textContent = fits ? ofPlace : t("author.tooLong");
  };
  const element = h(
    "div",
    { class: "group author-hand-out" },
    h("h3", {}, t("author.handOut")),
    h("div", { class: "author-files" }, ...formats.flatMap(offer)),
    status,
    problem,
    h("h3", {}, t("author.link")),
    link.chooser,
    advice,
    link.output,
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
