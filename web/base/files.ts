import { copyFrom } from "./clipboard.ts";
import { h } from "./dom.ts";
import type { Text } from "./ui-text.ts";
import { button, iconButton } from "./widgets.ts";

/** Downloads a file. Where the browser may drop it without a word, the figure at `root` also shows the content. */
export async function saveFile(t: Text, root: HTMLElement, name: string, content: Blob): Promise<void> {
  const url = URL.createObjectURL(content);
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
  if (mayDropDownloads()) await showContent(t, root, name, content);
}

export function base64Of(content: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(content);
  });
}

/** A page can tell that it is in a sandbox, but mostly not whether that allows downloads. */
function mayDropDownloads(): boolean {
  if (window.origin === "null") return location.protocol !== "file:" || window.parent !== window;
  const sandbox = window.frameElement?.getAttribute("sandbox");
  return typeof sandbox === "string" && !sandbox.includes("allow-downloads");
}

async function showContent(t: Text, root: HTMLElement, name: string, content: Blob): Promise<void> {
  const kind = content.type === "image/png" ? "picture" : content.type.startsWith("video/") ? "clip" : "text";
  const notice: HTMLElement = h(
    "div",
    { class: "unsaved" },
    h("p", { role: "alert" }, t(`ui.unsaved.${kind}`, { name })),
    iconButton("close", t("ui.dismiss"), () => notice.remove()),
    kind === "picture" && (await pictureOf(name, content)),
    ...(kind === "text" ? textOf(t, name, await content.text()) : []),
  );
  root.querySelector(".unsaved")?.remove();
  root.prepend(notice);
  notice.scrollIntoView({ block: "nearest" });
}

/** A canvas, unlike an image, needs nothing from a content security policy. */
async function pictureOf(name: string, png: Blob): Promise<HTMLElement> {
  const bitmap = await createImageBitmap(png);
  const canvas = h("canvas", { width: bitmap.width, height: bitmap.height, role: "img", "aria-label": name });
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
  return canvas;
}

function textOf(t: Text, name: string, text: string): HTMLElement[] {
  const field = h("textarea", { readonly: true, rows: 4, "aria-label": name }, text);
  const outcome = h("span", { class: "hint", role: "status" });
  const copy = async (): Promise<void> => {
    outcome.textContent = t((await copyFrom(field)) ? "ui.copied" : "ui.copyYourself");
  };
  return [field, h("div", { class: "row" }, button(t("ui.unsaved.copy"), copy), outcome)];
}
