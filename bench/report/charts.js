// Draws speeds as bars, with Vega-Lite.
import { parse, View } from "vega";
import { compile } from "vega-lite";
import { times } from "./table.js";

/** `bars` are { label, speed }. A rule marks the peer's speed, and bars short of it change colour. */
export function speedChart(title, axisTitle, bars) {
  const values = bars.map(({ label, speed }) => ({ label, speed, text: times(speed) }));
  const x = { field: "speed", type: "quantitative", title: axisTitle };
  const y = { field: "label", type: "nominal", sort: null, title: null };
  const color = { condition: { test: "datum.speed < 1", value: "#c9682b" }, value: "#2f7d5b" };
  const { spec } = compile({
    title: { text: title, anchor: "start" },
    width: 460,
    background: "white",
    padding: 12,
    config: {
      font: "sans-serif",
      axis: { labelFontSize: 12, labelLimit: 300, tickCount: 6 },
      view: { stroke: null },
    },
    data: { values },
    layer: [
      { mark: "bar", encoding: { x, y, color } },
      { data: { values: [{ speed: 1 }] }, mark: { type: "rule", strokeDash: [4, 3] }, encoding: { x } },
      {
        transform: [{ calculate: "max(datum.speed, 1)", as: "speed" }],
        mark: { type: "text", align: "left", dx: 5 },
        encoding: { x, y, text: { field: "text" } },
      },
    ],
  });
  return new View(parse(spec), { renderer: "none" }).toSVG();
}
