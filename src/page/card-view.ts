/** A typeset card as SVG, whose lines tell which fields made them. */
import type { Line } from "../typeset/line.js";
import { element } from "./dom.js";
import type { Preview } from "./protocol.js";

type Point = (sources: readonly number[], isChosen: boolean) => void;

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag) as SVGElement;
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

function lineView({ text, x, y, size, bold = 0, rtl, red }: Line): SVGElement {
  const attributes = {
    x,
    y,
    "font-size": size,
    class: red ? "red" : "",
    ...(rtl && { direction: "rtl", "text-anchor": "end" }),
  };
  return svg("text", attributes, svg("tspan", { "font-weight": 700 }, text.slice(0, bold)), text.slice(bold));
}

export function cardView(
  { caption, lines }: Preview["cards"][number],
  { card, hole }: Preview,
  point: Point,
): HTMLElement {
  const views = lines.map(lineView);
  const attributes = {
    viewBox: `0 0 ${card.width} ${card.height}`,
    class: `card font-${card.font}`,
    tabindex: 0,
    role: "group",
    "aria-label": caption,
  };
  const face = svg("svg", attributes, svg("circle", { cx: hole.x, cy: hole.y, r: hole.radius }), ...views);

  let current = -1;
  const pointAt = (at: number, isChosen: boolean = false): void => {
    current = at;
    for (const [index, view] of views.entries()) view.classList.toggle("pointed", index === at);
    if (lines[at]) point(lines[at].sources ?? [], isChosen);
  };
  for (const [at, view] of views.entries()) {
    view.addEventListener("pointerenter", () => pointAt(at));
    view.addEventListener("click", () => pointAt(at, true));
  }
  for (const name of ["pointerleave", "blur"]) face.addEventListener(name, () => pointAt(-1));
  face.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    pointAt(Math.max(0, Math.min(lines.length - 1, current + step)), step === 0);
  });
  return element("figure", {}, face, element("figcaption", { ariaHidden: "true" }, caption));
}
