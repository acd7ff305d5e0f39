/** The relief of the whole DEM, on which an outlet is chosen with the pointer or the keys. */
import { clamp } from "../core/numbers.ts";
import type { Point } from "../geo/shape.ts";
import type { Relief } from "../terrain/result.ts";
import { fromBase64 } from "./bytes.ts";
import { element } from "./dom.ts";
import type { Answer } from "./protocol.ts";
import type { Words } from "./words.ts";

const STEPS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const LONG_STEP = 10;
/** The longer side of the canvas, which keeps lines sharp over a coarse DEM. */
const SIDE_PIXELS = 1400;
/** A hundredth of a pixel of the relief is close enough, and keeps the coordinates short. */
const EXTRA_DECIMALS = 2;

function reliefImage({ width, height, shades }: Relief): HTMLCanvasElement {
  const image = new ImageData(width, height);
  fromBase64(shades).forEach((shade, i) => {
    const grey = 50 + 0.85 * shade;
    image.data.set([grey + 4, grey + 1, grey - 8, shade && 255], 4 * i);
  });
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")!.putImageData(image, 0, 0);
  return canvas;
}

export class ReliefMap {
  readonly element: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #image: HTMLCanvasElement;
  readonly #cross = element("span", { className: "cross" });
  readonly #readout = element("p", { className: "note", ariaLive: "polite" });
  /** In cells of the relief, from its top left corner. */
  #cursor: Point;

  constructor(readonly relief: Relief, words: Words, choose: (outlet: string) => void) {
    const { width, height } = relief;
    const zoom = SIDE_PIXELS / Math.max(width, height);
    this.#image = reliefImage(relief);
    this.#canvas = element("canvas", { width: Math.ceil(width * zoom), height: Math.ceil(height * zoom) });
    this.#cursor = [(width >> 1) + 0.5, (height >> 1) + 0.5];
    const label = `${words.mapHelp} ${words.mapKeys}`;
    const map = element("div", { id: "map", tabIndex: 0, role: "application", ariaLabel: label });
    map.append(this.#canvas, this.#cross);
    map.style.maxWidth = `${62 * width / height}vh`;
    map.onclick = ({ clientX, clientY }) => {
      const box = this.#canvas.getBoundingClientRect();
      choose(this.#moveTo((clientX - box.left) / box.width * width, (clientY - box.top) / box.height * height));
    };
    map.onkeydown = (event) => {
      const step = STEPS[event.key]?.map((cells) => event.shiftKey ? cells * LONG_STEP : cells);
      if (!step && event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      const place = this.#moveTo(this.#cursor[0] + (step?.[0] ?? 0), this.#cursor[1] + (step?.[1] ?? 0));
      if (!step) choose(place);
    };
    this.element = element("div", {}, map, this.#readout);
    this.#moveTo(...this.#cursor);
    this.draw([]);
  }

  #moveTo(column: number, row: number): string {
    const { width, height, left, top, cellWidth, cellHeight } = this.relief;
    [column, row] = this.#cursor = [clamp(column, 0.5, width - 0.5), clamp(row, 0.5, height - 0.5)];
    Object.assign(this.#cross.style, { left: `${100 * column / width}%`, top: `${100 * row / height}%` });
    const decimals = Math.max(0, EXTRA_DECIMALS - Math.floor(Math.log10(cellWidth)));
    const [x, y] = [left + column * cellWidth, top - row * cellHeight].map((value) => value.toFixed(decimals));
    this.#readout.textContent = `x = ${x}, y = ${y}`;
    return `${x},${y}`;
  }

  #pixel([x, y]: Point): Point {
    const { width, height, left, top, cellWidth, cellHeight } = this.relief;
    return [(x - left) / cellWidth / width * this.#canvas.width, (top - y) / cellHeight / height * this.#canvas.height];
  }

  #path(lines: Point[][]): Path2D {
    const path = new Path2D();
    for (const line of lines) line.forEach((point, i) => path[i ? "lineTo" : "moveTo"](...this.#pixel(point)));
    return path;
  }

  draw(basins: NonNullable<Answer["basins"]>): void {
    const pen = this.#canvas.getContext("2d")!;
    pen.clearRect(0, 0, this.#canvas.width, this.#canvas.height);
    pen.drawImage(this.#image, 0, 0, this.#canvas.width, this.#canvas.height);
    for (const { outline, channels, outlet } of basins) {
      const divide = this.#path(outline.flat().map((ring) => [...ring, ring[0]]));
      Object.assign(pen, { fillStyle: "#2b8cdb38", strokeStyle: "#b8430b", lineWidth: 5, lineJoin: "round" });
      pen.fill(divide, "evenodd");
      pen.stroke(divide);
      for (const { line, order } of channels) {
        Object.assign(pen, { strokeStyle: "#0b4f8a", lineWidth: 1.5 + 1.5 * order }).stroke(this.#path([line]));
      }
      const dot = new Path2D();
      dot.arc(...this.#pixel([outlet.x, outlet.y]), 14, 0, 2 * Math.PI);
      Object.assign(pen, { fillStyle: "#b8430b", strokeStyle: "#fff", lineWidth: 4 }).fill(dot);
      pen.stroke(dot);
    }
  }
}
