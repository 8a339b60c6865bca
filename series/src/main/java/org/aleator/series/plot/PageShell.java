package org.aleator.series.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** What every page has: its policy, its style and the script that shows values. */
final class PageShell {
  /** Reads what {@link Trace} and {@link HeatChart} write. */
  private static final String SCRIPT = """
      const tip = document.getElementById('tip'), mark = document.getElementById('mark');
      const parsed = new WeakMap();
      function traces(svg) {
        let xs = [];
        if (!parsed.has(svg)) parsed.set(svg, [...svg.querySelectorAll('[data-y]')].map(path => {
          const data = path.dataset, ys = data.y.split('|');
          if ('x' in data) xs = data.x.split('|');
          let x = 0, y = 0;
          const points = [...path.getAttribute('d').matchAll(/[ml](-?\\d+) ?(-?\\d+)/g)].map((step, i) => ({
            x: x += +step[1], y: y += +step[2], place: data.across + ' ' + xs[i], value: data.name + ': ' + ys[i]
          }));
          return {column: path.classList.contains('column'), points};
        }));
        return parsed.get(svg);
      }
      function nearest(points, distance) {
        return points.reduce((best, point) => best && distance(best) <= distance(point) ? best : point, null);
      }
      function atPoint(svg, x, y, aspect) {
        const all = traces(svg), distance = p => Math.hypot((p.x - x) * aspect, Math.max(0, Math.min(1000, p.y)) - y);
        const found = [
          nearest(all.filter(t => !t.column).flatMap(t => t.points), distance),
          ...all.filter(t => t.column).map(t => nearest(t.points, p => Math.abs(p.x - x)))
        ].filter(Boolean);
        const lines = found.flatMap((p, i) => i && found[i - 1].place === p.place ? [p.value] : [p.place, p.value]);
        return {lines, point: found[0]};
      }
      function atCell(data, x, y) {
        const columns = data.columns.split('|'), rows = data.rows.split('|');
        const index = (place, all) => Math.max(0, Math.min(all.length - 1, Math.floor(place / 1000 * all.length)));
        const i = index(1000 - y, rows), j = index(x, columns);
        return {
          lines: [data.columnName + ' ' + columns[j], data.rowName + ' ' + rows[i],
            data.name + ': ' + (data.cells.split('|')[i * columns.length + j] || 'none')],
          point: {x: 1000 * (j + .5) / columns.length, y: 1000 - 1000 * (i + .5) / rows.length}
        };
      }
      function hide() {
        tip.hidden = mark.hidden = true;
      }
      function place(element, left, top) {
        element.style.left = left + 'px';
        element.style.top = top + 'px';
      }
      function show(event) {
        const svg = event.target.closest?.('svg');
        if (!svg) return hide();
        const box = svg.getBoundingClientRect(), cells = svg.querySelector('.cells');
        const x = 1000 * (event.clientX - box.left) / box.width, y = 1000 * (event.clientY - box.top) / box.height;
        const {lines, point} = cells ? atCell(cells.dataset, x, y) : atPoint(svg, x, y, box.width / box.height);
        tip.textContent = lines.join('\\n');
        tip.hidden = false;
        mark.hidden = point.y < 0 || point.y > 1000;
        place(mark, box.left + point.x * box.width / 1000, box.top + point.y * box.height / 1000);
        const above = event.clientY - tip.offsetHeight - 16;
        const rightmost = document.documentElement.clientWidth - tip.offsetWidth - 4;
        place(tip, Math.max(4, Math.min(event.clientX + 16, rightmost)), above < 0 ? event.clientY + 20 : above);
      }
      addEventListener('pointermove', show);
      addEventListener('pointerdown', show);
      addEventListener('scroll', hide);
      """;

  private static final String STYLE = """
      :root { color-scheme: light dark; --bar: #4a7fc1; --rule: #8884 }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 78em; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
      h1 { font-size: 1.6em; line-height: 1.25 }
      h1 small { display: block; margin-top: .4em; font-size: 15px; line-height: 1.45; font-weight: normal; white-space: pre-wrap }
      h2 { font-size: 1.15em; margin: 1.8em 0 .4em }
      p, pre { margin: .6em 0; white-space: pre-wrap }
      pre { background: #8881; padding: .5em .8em; font-size: 13px }
      nav { display: flex; flex-wrap: wrap; gap: .1em 1em }
      .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21em, 100%), 1fr)); gap: .8em; margin: .8em 0 }
      figure { margin: 0; padding: .6em; border: 1px solid var(--rule); border-radius: 4px; break-inside: avoid }
      figure.wide { grid-column: 1 / -1 }
      figure b { font-size: .88em }
      figure small { display: block; margin-top: .4em; font-size: .8em }
      .chart, .shades, .key { margin-top: .4em; font-size: .78em }
      .chart { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 0 .35em; padding-right: 1em }
      i { display: block; font-style: normal; text-align: center; opacity: .75 }
      .chart > i:first-child { grid-column: 1 / -1; text-align: left; margin-bottom: .6em; contain: inline-size }
      .chart > i:last-child, .across { grid-column: 2 }
      .up, .across { position: relative; white-space: nowrap }
      .wide .up { min-width: 5em }
      .across { height: 2em }
      .up span, .across span { position: absolute }
      .up span { right: 0; translate: 0 50% }
      .up span:first-child { position: static; visibility: hidden }
      .across span { translate: -50%; padding-top: .6em; background: linear-gradient(currentColor 0 0) top / 1px .3em no-repeat }
      .across .end { translate: -100%; background-position: top right }
      svg { display: block; width: 100%; height: 17em; box-shadow: -1px 1px; touch-action: pan-y pinch-zoom }
      path { fill: none; stroke: currentColor; stroke-linecap: round; stroke-linejoin: round; vector-effect: non-scaling-stroke }
      polygon { fill: #8884 }
      path.grid { stroke: #8883 }
      path.line { stroke-width: 1.2 }
      path.dots { stroke-width: 5 }
      path.level { stroke-dasharray: 4 3; stroke-linecap: butt }
      path.bars { fill: var(--bar); stroke: none }
      path.column { stroke: none }
      path.edge { stroke: currentColor; stroke-width: .5 }
      path.median { stroke: currentColor; stroke-width: 1.6 }
      .cells path { stroke-linecap: butt; vector-effect: none; shape-rendering: crispEdges }
      .shades { padding: 0 1em 0 3em }
      .shades > :first-child { height: .9em }
      .key { display: flex; flex-wrap: wrap; gap: 0 .9em }
      u { display: inline-block; width: 1.1em; height: 2px; margin-right: .3em; vertical-align: middle; background: currentColor }
      u.dot { width: 6px; height: 6px; border-radius: 50% }
      u.band { height: .8em; background: #8884 }
      u.inner { background: #8888 }
      #tip, #mark { position: fixed; pointer-events: none }
      #tip { width: max-content; max-width: 80vw; padding: .3em .6em; font-size: .8em; white-space: pre-wrap; background: Canvas; border: 1px solid #888; border-radius: 4px }
      #mark { width: 7px; height: 7px; translate: -50% -50%; border: 2px solid; border-radius: 50%; outline: 1px solid Canvas }
      """;

  /** The policy lets this script run and no other, and lets nothing be fetched. */
  static final String HEAD = """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="aleator-format-version" content="1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; \
      form-action 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-%s'">
      <link rel="icon" href="data:,">
      <style>
      %s</style>
      """.formatted(sha256(SCRIPT), STYLE);

  static final String FOOT = "<div id=\"mark\" hidden></div><div id=\"tip\" hidden></div>\n<script>"
      + SCRIPT + "</script>\n</html>\n";

  private PageShell() {}

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform must have SHA-256", e);
    }
  }
}
