/** Packages that do no work per step or per token. Most come with Ebitengine's shader compiler. */
const cold = [
  ...["archive", "compress", "encoding", "go", "io", "log", "net", "os", "path", "regexp", "text"].map(
    (name) => `${name}/...`,
  ),
  ...["fmt", "image/png", "math/big", "reflect", "time"],
  "github.com/hajimehoshi/ebiten/v2/internal/shader...",
  "evenout/internal/lab/lemmas",
  ...["handout", "input/...", "lab/experiment", "lesson/...", "practice/...", "text", "theory", "tour/..."].map(
    (name) => `evenout/internal/${name}`,
  ),
  ...["beamer", "caption", "chartdata", "export", "graphjob", "picture/chart", "picture/tikz", "session"].map(
    (name) => `evenout/internal/stage/${name}`,
  ),
];

/** Not inlining in the cold packages takes a tenth off the download. */
export const wasmFlags = [
  "-trimpath",
  "-buildvcs=false",
  "-ldflags=-s -w",
  ...cold.map((name) => `-gcflags=${name}=-l`),
];
