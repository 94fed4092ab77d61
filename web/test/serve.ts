import { serve } from "../../tools/browser.ts";

export default async function setUp() {
  const site = await serve();
  process.env.EVENOUT_URL = site.url;
  return site.stop;
}
