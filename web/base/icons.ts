import { svg } from "./dom.ts";

const outlines = {
  play: "M8 5.5v13l11-6.5z",
  pause: "M7.5 6h2.5v12H7.5zM14 6h2.5v12H14z",
  step: "M7 7v10l8-5zM18 7v10",
  back: "M17 7v10l-8-5zM6 7v10",
  phase: "M6 20V5h11l-2.5 4 2.5 4H6",
  reset: "M5 12a7 7 0 1 0 2.3-5.2L5 9M5 4.5V9h4.5",
  undo: "M9 5.5 4.5 10 9 14.5M4.5 10H15a4.5 4.5 0 0 1 0 9h-3",
  redo: "M15 5.5l4.5 4.5-4.5 4.5M19.5 10H9a4.5 4.5 0 0 0 0 9h3",
  setup: "M4 8h9m4 0h3M4 16h3m4 0h9M15 5.5v5M9 13.5v5",
  rule: "M8.5 7.5 4 12l4.5 4.5M15.5 7.5 20 12l-4.5 4.5M13.2 5.5l-2.4 13",
  tokens: "M7 5h10v4H7zM7 15h10v4H7zM10 10h10v4H10z",
  language: "M12 4a8 8 0 1 0 0 16a8 8 0 0 0 0-16M4 12h16M12 4c-4.5 4-4.5 12 0 16M12 4c4.5 4 4.5 12 0 16",
  charts: "M4 5v14h16M8 7c1 6 4 8 11 8",
  table: "M4 6h16v12H4zM4 10h16M4 14h16M10 6v12",
  share: "M12 15V4M8 8l4-4 4 4M5 13v6h14v-6",
  help: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9.5 9.5a2.5 2.5 0 1 1 3.7 2.2c-.8.5-1.2 1-1.2 1.8M12 16.5v.1",
  tour: "M12 7c-2-1.5-5-2-8-1.5V18c3-.5 6 0 8 1.5 2-1.5 5-2 8-1.5V5.5c-3-.5-6 0-8 1.5v12.5",
  practice: "M5 19l1-4.5L16.5 4 20 7.5 9.5 18zM14 6.5l3.5 3.5",
  lab: "M9 4h6M10 4v6l-5 9h14l-5-9V4M7.5 15h9",
  fullscreen: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  theme: "M20 14a8 8 0 1 1-10-10 7 7 0 0 0 10 10",
  view: "M2.5 12c2.5-4 5.5-6 9.5-6s7 2 9.5 6c-2.5 4-5.5 6-9.5 6s-7-2-9.5-6M12 9.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5",
  fit: "M12 4v16M8.5 7.5 12 4l3.5 3.5M8.5 16.5 12 20l3.5-3.5",
  open: "M6 9.5l6 6 6-6",
  heights: "M4 4v16h16M8 16h.1M11 12.5h.1M14 9h.1M17 12.5h.1M20 16h.1",
  save: "M12 4v11M7.5 10.5 12 15l4.5-4.5M5 19.5h14",
  addToLesson: "M6 4h12v16H6zM12 9v6M9 12h6",
  yourLesson: "M6 4h12v16H6zM9.5 9h5M9.5 12h5M9.5 15h3",
  up: "M12 19V5M6.5 10.5 12 5l5.5 5.5",
  down: "M12 5v14M6.5 13.5 12 19l5.5-5.5",
  delete: "M5 7h14M10 7V4.5h4V7M7 7l1 12.5h8L17 7",
  close: "M6 6l12 12M18 6 6 18",
};

export type IconName = keyof typeof outlines;

export function icon(name: IconName): SVGElement {
  const attributes = { viewBox: "0 0 24 24", "aria-hidden": "true", class: `icon icon-${name}` };
  return svg("svg", attributes, svg("path", { d: outlines[name] }));
}
