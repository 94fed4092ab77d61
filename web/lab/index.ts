import type { Mount } from "../app/parts.ts";

export const mount: Mount = () => ({ setShown: () => {} });
