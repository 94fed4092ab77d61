/** Evenout as a document: its own page, or the content of a frame. */
import { App } from "../app/app.ts";
import { listenToKeys } from "../app/keys.ts";
import { reopenAuthor } from "../controls/add-to-lesson.ts";
import type { Parts } from "../controls/shell.ts";
import type { Loader } from "../loader/loader.ts";
import { isForLab, withLabFields } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import { followSettings } from "./address.ts";
import { languagesOfPage } from "./ambient-language.ts";
import { showDefaultPoster } from "./default-poster.ts";
import { fieldsOfQuery, fragmentFields } from "./fragment.ts";
import { fillMasthead, wordDocument } from "./masthead.ts";
import { passRemoteKey, serveParent, watchForDeck } from "./parent-window.ts";
import { earlierVisit, returnTo } from "./visit.ts";

/** Returns null where the page has no address that a link could open, as in a frame's srcdoc. */
export function ownAddress(): string | null {
  return /^(about|blob|data):/.test(location.href) ? null : location.href.replace(/[?#].*/, "");
}

/** The address has the last word over the fields that the file itself has. */
export function startPage(loader: Loader<Parts>, ofFile: Field[] = []): App {
  const framed = window.parent !== window;
  // The download runs while the controls are built. If it fails, the figure says so.
  if (!framed) loader.program("stage").catch(() => {});
  const query = fieldsOfQuery(location.search);
  // Of two fields with one name the later counts, so the query wins.
  const fields = [...ofFile, ...fragmentFields(), ...query];
  const masthead = framed ? null : document.querySelector<HTMLElement>(".sections");
  document.documentElement.classList.toggle("framed", framed);
  const app = new App({
    loader,
    fields: () => fields,
    masthead,
    ambientLanguages: languagesOfPage,
    inDeck: framed ? watchForDeck() : () => false,
  });
  app.root.classList.add("filling");
  document.querySelector("main")?.replaceChildren(app.root);
  Object.assign(window, { evenout: app.api });
  app.built.watch(() => {
    wordDocument(app.t);
    app.dark.watch((dark) => {
      document.documentElement.dataset.theme = dark ? "dark" : "light";
    });
  });
  app.figure.printCopy.fillsPage = true;
  app.figure.lifecycle.startsEarly = !framed;
  app.connect(new AbortController().signal);
  const resumed = earlierVisit();
  if (resumed) returnTo(app, resumed);
  if (resumed && masthead) reopenAuthor(app);
  listenToKeys(app, window, framed ? passRemoteKey : undefined);
  followSettings(app, query);
  // A browser does not load the page again for a new fragment.
  window.addEventListener("hashchange", () => {
    const fields = fragmentFields();
    if (fields.length === 0) return;
    app.figure.call("set", { fields, ofLink: true }).then(
      () => fields.some(isForLab) && app.lab.set(withLabFields(app.lab.value ?? {}, fields)),
      (error: unknown) => app.report(error),
    );
  });
  if (masthead) {
    app.built.watch(() => fillMasthead(app, masthead));
    // The stage starts even behind the lab. If it fails, it says so itself.
    app.api.ready.catch(() => {});
  } else {
    serveParent(app);
  }
  // The poster measures its room. It comes last, so that the page is laid out only once.
  if (!resumed) showDefaultPoster(app, fields);
  return app;
}
