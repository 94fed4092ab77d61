/** The lesson that internal/handout has put into a copy of the single file. */

/** A page of practice that counts towards the score, with the settings that fix its questions. */
export interface Assignment {
  page: number;
  practice: string;
  questions: string;
  seed: string;
}

export interface Outline {
  pages: number;
  assignments: Assignment[];
}

export interface HandedOut {
  lesson: string;
  /** Only a SCORM package has this. */
  course?: Outline;
}

export function handedOut(): HandedOut | null {
  return JSON.parse(document.getElementById("handed-out")?.textContent ?? "null");
}
