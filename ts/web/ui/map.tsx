/** The relief of a DEM, on which an outlet is chosen with the pointer or the keys. It asks no server for tiles. */
import L from "leaflet";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { fromBase64 } from "../../core/base64.ts";
import type { Point } from "../../geo/shape.ts";
import type { Drawn, Terrain } from "../common/protocol.ts";
import { words } from "../common/words.ts";

/** On the screen: a point this near a river means the river. */
const NEAR_PIXELS = 10;
/** About how far any click misses. */
const AIM_PIXELS = 3;
/** A hundredth of a cell of the picture is close enough, and keeps the coordinates short. */
const EXTRA_DECIMALS = 2;
/** The closest zoom gives a cell of the picture so many pixels. */
const CELL_PIXELS = 64;

/** The map's plane is in metres from the top left corner, so that its scale bar is true. */
function onMap({ left, top, cellWidth, cellHeight, dxM, dyM }: Terrain, [x, y]: Point): L.LatLng {
  return L.latLng((y - top) / cellHeight * dyM, (x - left) / cellWidth * dxM);
}

function onGround({ left, top, cellWidth, cellHeight, dxM, dyM }: Terrain, { lat, lng }: L.LatLng): Point {
  const decimals = Math.max(0, EXTRA_DECIMALS - Math.floor(Math.log10(cellWidth)));
  return [left + lng / dxM * cellWidth, top + lat / dyM * cellHeight].map((own) =>
    Number(own.toFixed(decimals))
  ) as Point;
}

function reliefUrl({ width, height, shades }: Terrain): string {
  const image = new ImageData(width, height), { data } = image;
  fromBase64(shades).forEach((shade, i) => {
    const grey = 50 + 0.85 * shade;
    data[4 * i] = grey + 4;
    data[4 * i + 1] = grey + 1;
    data[4 * i + 2] = grey - 8;
    data[4 * i + 3] = shade && 255;
  });
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

function nearestRiver(terrain: Terrain, map: L.Map, at: L.LatLng): L.LatLng {
  let [nearest, least] = [at, Infinity];
  for (const { line, size } of terrain.rivers) {
    // A line ends on a cell of the next.
    for (const place of line.slice(0, -1).map((point) => onMap(terrain, point))) {
      const pixels = 2 ** map.getZoom() * Math.hypot(place.lat - at.lat, place.lng - at.lng);
      // A click on a main river must not fall into the mouth of a creek beside it.
      const miss = (pixels + AIM_PIXELS) / size ** 0.25;
      if (pixels <= NEAR_PIXELS && miss < least) [nearest, least] = [place, miss];
    }
  }
  return nearest;
}

function openMap(element: HTMLElement, terrain: Terrain, choose: (outlet: Point) => void): L.Map {
  const { width, height, dxM, dyM, rivers } = terrain, bounds = L.latLngBounds([-height * dyM, 0], [0, width * dxM]);
  const still = { zoomAnimation: false, fadeAnimation: false, doubleClickZoom: false };
  const map = L.map(element, {
    crs: L.CRS.Simple,
    minZoom: -30,
    zoomSnap: 0,
    preferCanvas: true,
    attributionControl: false,
    zoomControl: false,
    keyboardPanDelta: 20,
    ...still,
  });
  map.fitBounds(bounds).setMinZoom(map.getZoom() - 1).setMaxZoom(Math.max(map.getZoom(), Math.log2(CELL_PIXELS / dxM)));
  L.control.zoom({ zoomInTitle: words.value.zoomIn, zoomOutTitle: words.value.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  L.imageOverlay(reliefUrl(terrain), bounds, { pane: "tilePane" }).addTo(map);
  for (const { line, size } of rivers) {
    L.polyline(line.map((point) => onMap(terrain, point)), {
      color: "#3f8fd2",
      weight: 1 + 0.4 * Math.log(size),
      interactive: false,
    }).addTo(map);
  }
  const pick = (at: L.LatLng): unknown =>
    bounds.contains(at) && choose(onGround(terrain, nearestRiver(terrain, map, at)));
  // The mark of the centre is for the keys alone.
  map.on("mousedown keyup", ({ type }) => element.classList.toggle("keyed", type === "keyup"));
  map.on("click", ({ latlng }) => pick(latlng));
  map.on(
    "keydown",
    ({ originalEvent: { key, target } }) => key === "Enter" && target === element && pick(map.getCenter()),
  );
  return map;
}

function basinLayers(terrain: Terrain, { outline, channels, outlet }: Drawn): L.Layer[] {
  const placed = (line: Point[]): L.LatLng[] => line.map((point) => onMap(terrain, point));
  return [
    L.polygon(outline.map((rings) => rings.map(placed)), {
      color: "#b8430b",
      weight: 2.5,
      fillColor: "#2b8cdb",
      interactive: false,
    }),
    ...channels.map(({ line, order }) =>
      L.polyline(placed(line), { color: "#0b4f8a", weight: 0.7 + 0.7 * order, interactive: false })
    ),
    L.circleMarker(onMap(terrain, [outlet.x, outlet.y]), {
      color: "#fff",
      weight: 2,
      fillColor: "#b8430b",
      fillOpacity: 1,
      radius: 7,
      interactive: false,
    }),
  ];
}

export function ReliefMap(
  { terrain, basins, choose }: { terrain: Terrain; basins?: Drawn[]; choose(outlet: Point): void },
): JSX.Element {
  const [element, map, chosen] = [useRef<HTMLDivElement>(null), useRef<L.Map>(null), useRef(choose)];
  chosen.current = choose;
  useEffect(() => {
    const own = map.current = openMap(element.current!, terrain, (outlet) => chosen.current(outlet));
    return () => void own.remove();
  }, [terrain]);
  useEffect(() => {
    const group = L.layerGroup(basins?.flatMap((basin) => basinLayers(terrain, basin))).addTo(map.current!);
    return () => void group.remove();
  }, [terrain, basins]);
  const { mapHelp, mapKeys } = words.value;
  return (
    <>
      <p class="map-help">
        <strong>{mapHelp}</strong> {mapKeys}
      </p>
      <div id="map" ref={element} role="application" aria-label={`${mapHelp} ${mapKeys}`} />
    </>
  );
}
