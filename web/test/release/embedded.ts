/** Makes a case's calls on an element or a frame, and tells what came of each. */
import { folder, script } from "../hosts.ts";
import { compact } from "./recording.ts";

const hosts = {
  element: (link) => `${script}<even-out ${link.replaceAll("&", " ")}></even-out><script>
    var heard = {};
    for (const name of ["statechange", "phasechange"]) document.addEventListener(name, ({ detail }) => heard[name] = detail);
    function perform(method, ...args) {
      const figure = document.querySelector("even-out");
      const answer = method === "ready" ? figure.ready : (figure[method](...args) ?? figure.state());
      return answer.then((result) => ({ result }), (error) => ({ error: error.message }));
    }</script>`,
  messages: (link) => `<script>
    var heard = {}, lastId = 0;
    addEventListener("message", ({ data }) => data.type === "evenout" && /change|listening/.test(data.event) && (heard[data.event] = data.state ?? true));
    function perform(method, ...args) {
      const id = "call " + ++lastId;
      frames[0].postMessage({ type: "evenout", id, method, args }, "*");
      return new Promise((resolve) => addEventListener("message", ({ data }) => data.type === "evenout" && data.id === id && resolve(data)));
    }</script><iframe src="${folder}index.html?${link}"></iframe>`,
};

export async function embeddedOutcomes(page, site, { by, link, calls }) {
  await site.open(hosts[by](link));
  const outcomes = [];
  for (const call of calls) {
    const { result, error, heard } = await page.evaluate(async (parts) => {
      const answer = await window.perform(...parts);
      const { heard } = window;
      window.heard = {};
      return { ...answer, heard };
    }, call);
    outcomes.push(compact({ ...(typeof error === "string" ? { refused: true } : { result }), heard }));
  }
  return outcomes;
}
