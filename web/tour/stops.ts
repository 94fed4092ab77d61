/** The pages that the player turns through: those of the tour, or those of a lesson. */
import { textLookup } from "../base/language.ts";
import type { Markup } from "../base/markup-tree.ts";
import type { ReadLesson, ReadPage, Shell } from "../controls/shell.ts";
import exitWords from "../generated/text/history.json";
import { params } from "../stage/fields.ts";
import type { Block, Chapter, Page } from "./content.ts";
import { placeOf, settingOf } from "./place.ts";
import { textIn } from "./words.ts";

export interface Route {
  /** The setting that names the open page. */
  setting: "tour" | "lesson-page";
  /** The list from which the reader chooses, and what it is called. */
  entries: string[];
  listName: string;
  stops: Stop[];
  /** What Next does on the last page. */
  end: "leave" | "tour" | "stay";
}

export interface Stop {
  /** That of the route's setting. */
  value: string;
  page: Page;
  entry: number;
  position: string;
  /** What Next says once the page is done. */
  next: string;
  inEnglish: boolean;
  /** The page as a lesson has it. */
  written?: ReadPage;
}

export function tourRoute({ language }: Shell, chapters: Chapter[]): Route {
  const t = textIn(language);
  const stops = chapters.flatMap(({ pages }, chapter) => {
    const last =
      chapter + 1 < chapters.length ? t("tour.nextChapter") : textLookup(exitWords, language)("history.backToRun");
    return pages.map((page, i) => ({
      value: settingOf({ chapter, page: i }),
      page,
      entry: chapter,
      position: t("tour.page", { page: i + 1, pages: pages.length }),
      next: i + 1 < pages.length ? t("tour.next") : last,
      inEnglish: !language.chapters[chapter],
    }));
  });
  const entries = chapters.map(({ title }, i) => t("tour.numbered", { number: i + 1, title }));
  return { setting: "tour", entries, listName: t("tour.chapter"), stops, end: "leave" };
}

export function lessonRoute(shell: Shell, { title, pages }: ReadLesson, isIntro: boolean, chapters: Chapter[]): Route {
  const t = textIn(shell.language);
  const byline = isIntro ? "" : t(title ? "tour.byAuthorOf" : "tour.byAuthor", { title });
  const stops = pages.map((written, i) => ({
    value: String(i + 1),
    page: pageOf(shell, written, byline, chapters),
    entry: i,
    position: t("tour.page", { page: i + 1, pages: pages.length }),
    next: t(isIntro && i + 1 === pages.length ? "tour.afterIntro" : "tour.next"),
    inEnglish: isIntro && !shell.language.intro,
    written,
  }));
  const entries = stops.map(({ page }, i) => t("tour.numbered", { number: i + 1, title: page.title }));
  return { setting: "lesson-page", entries, listName: t("tour.lessonPage"), stops, end: isIntro ? "tour" : "stay" };
}

export function valueOn(page: ReadPage, name: string): string | undefined {
  return page.fields.findLast((field) => field.name === name)?.value;
}

/** A page of the tour keeps all that it has, below the author's own words. */
function pageOf(shell: Shell, written: ReadPage, byline: string, chapters: Chapter[]): Page {
  const place = placeOf(valueOn(written, "tour") ?? "0");
  const ofTour = place && chapters[place.chapter]?.pages[place.page];
  const mistakes = written.mistakes.map((mistake) => paragraph("tour-mistake", mistake));
  const isCredited = byline !== "" && !(ofTour && written.content.length === 0);
  const own = [...(isCredited ? [paragraph("tour-byline", byline)] : []), ...mistakes, ...written.content];
  if (ofTour) {
    const origin = paragraph("tour-byline", textIn(shell.language)("tour.fromTour"));
    return { ...ofTour, title: written.title || ofTour.title, blocks: [textBlock([...own, origin]), ...ofTour.blocks] };
  }
  const playsAtOnce = !written.inherited && valueOn(written, "autoplay") === "1";
  return {
    id: "",
    scene: [],
    begin: playsAtOnce ? [{ op: "play" }] : [],
    relies: [],
    show: partsOn(written, shell.ownsPage),
    items: [],
    title: written.title,
    blocks: [textBlock(own)],
  };
}

/** On Evenout's own page the panels take no room, so a presenter has them all for a question. */
function partsOn(written: ReadPage, ownsPage: boolean): string[] {
  const named = valueOn(written, "show")?.split(",") ?? [];
  if (named.includes("all")) return params.show.choices;
  if (named.length > 0) return named;
  const panels = ownsPage ? ["all", "setup", "rule", "tokens", "charts", "table", "share", "help"] : [];
  return ["readouts", "caption", "play", "timeline", "modes", ...panels, ...(valueOn(written, "rule") ? ["rule"] : [])];
}

function paragraph(className: string, text: string): Markup {
  return { tag: "p", attributes: { class: className }, children: [text] };
}

function textBlock(content: Markup[]): Block {
  return { kind: "text", id: "", summary: [], content };
}
