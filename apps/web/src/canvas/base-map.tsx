import type { Geography } from "@rateflow/model";
import { degreesAt, EARTH_RADIUS, pointAt } from "@rateflow/model/geography";
import type { Map as LeafletMap } from "leaflet";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Layout } from "./layout.ts";

/** Where a base map's tiles come from, and whom it credits. */
export interface Tiles {
  readonly url: string;
  readonly attribution: string;
}

/** The degrees of latitude over which the plane's scale and its north are measured. */
const STEP = 0.01;

/** Leaflet under the picture. It takes no input, and follows the centre, scale and north of the picture's view. */
export function BaseMap({
  tiles,
  geography,
  layout,
  onError,
}: {
  tiles: Tiles;
  geography: Geography;
  layout: Layout;
  onError(): void;
}): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<LeafletMap>();
  useEffect(() => {
    const loading = Promise.all([import("leaflet"), import("leaflet/dist/leaflet.css")]).then(
      ([{ default: leaflet }]) => {
        if (!element.current) return undefined;
        const made = leaflet.map(element.current, {
          zoomControl: false,
          attributionControl: false,
          keyboard: false,
          zoomSnap: 0,
          fadeAnimation: false,
          zoomAnimation: false,
        });
        leaflet.tileLayer(tiles.url, { maxNativeZoom: 19, maxZoom: 30 }).on("tileerror", onError).addTo(made);
        setMap(made);
        return made;
      },
    );
    loading.catch(onError);
    return () => void loading.then((made) => made?.remove());
  }, [tiles]);
  useLayoutEffect(() => {
    const { view, width, height } = layout;
    const centre = degreesAt(geography, { x: view.invertX(width / 2), y: -view.invertY(height / 2) });
    if (!map || !centre || !element.current) return;
    const [south, north] = [0, STEP].map(
      (more) => pointAt(geography, { ...centre, latitude: centre.latitude + more }) ?? { x: 0, y: 0 },
    );
    const [dx, dy] = [north.x - south.x, north.y - south.y];
    const pixelsPerMetre = (view.k * Math.hypot(dx, dy)) / ((EARTH_RADIUS * STEP * Math.PI) / 180);
    // At zoom 0, a parallel goes round in 256 pixels.
    const around = 2 * Math.PI * EARTH_RADIUS * Math.cos((centre.latitude * Math.PI) / 180);
    element.current.style.rotate = `${Math.atan2(dx, dy)}rad`;
    map.invalidateSize({ pan: false });
    map.setView([centre.latitude, centre.longitude], Math.log2((around * pixelsPerMetre) / 256), {
      animate: false,
    });
  }, [map, layout, geography]);
  return (
    <div
      ref={element}
      class="base-map"
      style={{ width: layout.width, height: layout.height }}
      aria-hidden="true"
    />
  );
}
