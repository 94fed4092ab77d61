type TextField = HTMLInputElement | HTMLTextAreaElement;

/** Copies a field's text. Where the browser refuses, the text is left selected. */
export async function copyFrom(field: TextField): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    field.focus();
    field.select();
    return document.execCommand("copy");
  }
}

/**
 * Copies the text that a field will hold once `filled` resolves; an empty field copies nothing.
 * Call it in the click itself: WebKit refuses a copy that begins after a wait.
 */
export async function copyWhenFilled(field: TextField, filled: Promise<unknown>): Promise<boolean> {
  const text = filled.then(() => (field.value ? new Blob([field.value], { type: "text/plain" }) : Promise.reject()));
  text.catch(() => {});
  try {
    if (typeof ClipboardItem === "function") {
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
      return true;
    }
  } catch {
    // The plain way below may still be allowed.
  }
  await filled;
  return field.value !== "" && copyFrom(field);
}
