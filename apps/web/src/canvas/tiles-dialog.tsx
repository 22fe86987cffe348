import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { TextField } from "../controls.tsx";
import { Dialog } from "../parts.tsx";
import type { Tiles } from "./base-map.tsx";

export const OPEN_STREET_MAP: Tiles = {
  url: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
  attribution: "© OpenStreetMap contributors",
};

const isTemplate = (url: string): boolean =>
  /^https?:\/\//.test(url) &&
  [/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(url)) &&
  !/\{(?!(z|x|-?y|s|r)\})/.test(url);

/** Nothing is fetched until the user has seen where from. */
export function TilesDialog({
  last,
  onShow,
  onClose,
}: {
  last: Tiles;
  onShow(tiles: Tiles): void;
  onClose(): void;
}): JSX.Element {
  const [{ url, attribution }, setTiles] = useState(last);
  const isSound = isTemplate(url.trim());
  return (
    <Dialog title="Base map" onClose={onClose}>
      <div class="stack">
        <p class="soft">
          The tile server learns which area you look at, and its terms of use apply. It gets nothing else of
          your network.
        </p>
        <TextField
          label="Tile URL"
          value={url}
          error={isSound ? undefined : "expected an http or https address with {z}, {x} and {y}"}
          onChange={(text) => setTiles({ url: text, attribution })}
        />
        <TextField
          label="Attribution"
          value={attribution}
          onChange={(text) => setTiles({ url, attribution: text })}
        />
        <button
          type="button"
          class="primary"
          disabled={!isSound}
          onClick={() => onShow({ url: url.trim(), attribution })}
        >
          Show the map
        </button>
      </div>
    </Dialog>
  );
}

/** A scale bar, and the credits of the base map if one is shown. */
export function MapCorner({
  bar,
  tiles,
}: {
  bar?: { pixels: number; text: string };
  tiles?: Tiles;
}): JSX.Element {
  return (
    <div class="map-corner">
      {bar && (
        <div class="scale-bar" style={{ width: bar.pixels }} role="img" aria-label={`Scale: ${bar.text}`}>
          {bar.text}
        </div>
      )}
      {tiles && (
        <p>
          <a href="https://leafletjs.com">Leaflet</a> |{" "}
          {tiles.attribution === OPEN_STREET_MAP.attribution ? (
            <a href="https://www.openstreetmap.org/copyright">{tiles.attribution}</a>
          ) : (
            tiles.attribution
          )}
        </p>
      )}
    </div>
  );
}
