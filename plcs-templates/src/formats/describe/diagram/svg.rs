//! The diagram as SVG. It has no style sheet and no script, so that it looks the same wherever it is embedded.

use plcs_psm::ReferenceData;

use super::content::{Diagram, Symbol, SymbolKind};
use super::markup::escape;
use super::place::{LINE, PADDING, Placement, Tile, text_width};
use crate::runtime::definition::Definition;

const MARGIN: f64 = 20.0;
const TITLE_HEIGHT: f64 = 52.0;
const KEY_HEIGHT: f64 = 56.0;
/// How far apart the arcs of defaults run, left of the properties.
const ARC: f64 = 12.0;
const HEAD: f64 = 7.0;
const INK: &str = "#24292f";
const FROM_PROPERTY: &str = "#2f6cb3";
const FROM_PART: &str = "#57606a";
const DASHED: &str = r#" stroke-dasharray="5 3""#;

/// The parametric diagram, as an image.
pub fn svg(template: &'static Definition, terms: &ReferenceData) -> String {
    let mut diagram = Diagram::new(template, terms);
    let placement = Placement::new(&mut diagram);
    let mut body = Canvas::default();
    body.stretches(&diagram, &placement);
    let reach = body.defaults(&diagram, &placement);
    for (index, symbol) in diagram.symbols.iter().enumerate() {
        body.symbol(symbol, &placement.tiles[index], placement.spans[placement.layers.column_of[index]]);
    }
    let mut key = Canvas::default();
    let key_width = key.key(&diagram);

    let title = escape(diagram.title);
    let width =
        (f64::max(reach + placement.width(), key_width).max(text_width(diagram.title) * 1.7) + 2.0 * MARGIN).ceil();
    let height = TITLE_HEIGHT + placement.height() + KEY_HEIGHT;
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
  role="img" font-family="Verdana, 'DejaVu Sans', sans-serif" font-size="11" fill="{INK}">
<title>Parametric diagram of {title}</title>
<rect width="{width}" height="{height}" rx="6" fill="#ffffff"/>
<text x="{MARGIN}" y="32" font-size="16" font-weight="bold">{title}</text>
<g transform="translate({} {TITLE_HEIGHT})">
{}</g>
<g transform="translate({MARGIN} {})">
{}</g>
</svg>
"##,
        MARGIN + reach,
        body.0,
        height - MARGIN - 10.0,
        key.0,
    )
}

#[derive(Default)]
struct Canvas(String);

impl Canvas {
    fn stretches(&mut self, diagram: &Diagram, placement: &Placement) {
        for stretch in &placement.layers.stretches {
            let (start, end) = placement.ends(diagram, stretch);
            let (left, width) = placement.spans[placement.layers.column_of[stretch.from]];
            let (next, next_width) = placement.spans[placement.layers.column_of[stretch.to]];
            let is_last = stretch.to < diagram.symbols.len();
            let (from, to) = (left + width, if is_last { next - HEAD } else { next });
            let middle = f64::midpoint(from, to);
            let is_public = diagram.symbols[diagram.arrows[stretch.arrow].from].kind == SymbolKind::Property;
            let colour = if is_public { FROM_PROPERTY } else { FROM_PART };
            let mut path = format!("M{from} {start}C{middle} {start} {middle} {end} {to} {end}");
            if is_last {
                self.arrowhead(next, end, colour);
            } else {
                path += &format!("h{next_width}");
            }
            self.line(&path, colour, "");
        }
    }

    /// Draws the defaults that one property gives another, and returns how far left they reach.
    fn defaults(&mut self, diagram: &Diagram, placement: &Placement) -> f64 {
        let mut reach = 0.0;
        for arrow in diagram.arrows.iter().filter(|arrow| arrow.is_default) {
            reach = f64::max(reach, ARC) + ARC;
            let (start, end) = (
                placement.tiles[arrow.from].output(arrow.port),
                placement.tiles[arrow.to].input(arrow.member.as_deref()),
            );
            self.line(&format!("M0 {start}H-{reach}V{end}H-{HEAD}"), FROM_PROPERTY, DASHED);
            self.arrowhead(0.0, end, FROM_PROPERTY);
        }
        reach
    }

    fn symbol(&mut self, symbol: &Symbol, tile: &Tile, (left, width): (f64, f64)) {
        self.0 += "<g>\n";
        if !symbol.doc.is_empty() {
            self.0 += &format!("<title>{}</title>\n", escape(&symbol.doc));
        }
        self.frame([left, tile.top, width, tile.height], symbol.kind, symbol.is_shared, symbol.is_repeated);
        let (x, mut y) = (left + PADDING, tile.top + 3.0 + LINE / 2.0);
        let mut row = |canvas: &mut Self, text: &str, style: &str| {
            canvas.text(x, y, text, style);
            y += LINE;
        };
        symbol.scopes.iter().for_each(|scope| row(self, scope, r##" font-style="italic" fill="#8a2a0a""##));
        row(self, &symbol.name, r#" font-size="12" font-weight="bold""#);
        row(self, symbol.ty, "");
        if tile.height > tile.head {
            self.line(&format!("M{left} {}h{width}", tile.top + tile.head), INK, r#" stroke-opacity="0.25""#);
        }
        let rows = tile.inputs.iter().chain(&symbol.constants);
        for (index, text) in rows.enumerate() {
            self.text(x, tile.top + tile.head + 2.0 + (index as f64 + 0.5) * LINE, text, "");
        }
        for port in &tile.outputs {
            self.text(left + width - PADDING, tile.output(Some(port)), &format!(".{port}"), r#" text-anchor="end""#);
        }
        self.0 += "</g>\n";
    }

    /// Explains the marks that this diagram uses, and returns the width of that.
    fn key(&mut self, diagram: &Diagram) -> f64 {
        let has = |kind| diagram.symbols.iter().any(|symbol| symbol.kind == kind);
        let marks = [
            ("public property", SymbolKind::Property, false, false, has(SymbolKind::Property)),
            ("PSM object", SymbolKind::Block, false, false, has(SymbolKind::Block)),
            ("template", SymbolKind::Template, false, false, has(SymbolKind::Template)),
            ("shared object", SymbolKind::Block, true, false, diagram.symbols.iter().any(|symbol| symbol.is_shared)),
            (
                "one for each value",
                SymbolKind::Block,
                false,
                true,
                diagram.symbols.iter().any(|symbol| symbol.is_repeated),
            ),
            ("output port", SymbolKind::Port, false, false, has(SymbolKind::Port)),
        ];
        let mut x = 0.0;
        for (label, kind, is_shared, is_repeated, _) in marks.into_iter().filter(|mark| mark.4) {
            self.frame([x, 0.0, 22.0, 14.0], kind, is_shared, is_repeated);
            self.text(x + 31.0, 7.0, label, "");
            x += (text_width(label) + 50.0).round();
        }
        x
    }

    fn frame(&mut self, [x, y, width, height]: [f64; 4], kind: SymbolKind, is_shared: bool, is_repeated: bool) {
        let radius = if matches!(kind, SymbolKind::Property | SymbolKind::Port) { 6 } else { 0 };
        let (fill, dashes) = (kind.fill(), if is_shared { DASHED } else { "" });
        let shifts: &[f64] = if is_repeated { &[4.0, 0.0] } else { &[0.0] };
        for shift in shifts {
            let place = format!(r#"x="{}" y="{}" width="{width}" height="{height}""#, x + shift, y + shift);
            self.0 += &format!("<rect {place} rx=\"{radius}\" fill=\"{fill}\" stroke=\"{INK}\"{dashes}/>\n");
        }
    }

    /// `middle` is the height of the line's centre.
    fn text(&mut self, x: f64, middle: f64, text: &str, style: &str) {
        self.0 += &format!("<text x=\"{x}\" y=\"{}\"{style}>{}</text>\n", middle + 4.0, escape(text));
    }

    fn line(&mut self, path: &str, colour: &str, style: &str) {
        self.0 += &format!("<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"1.2\"{style}/>\n");
    }

    fn arrowhead(&mut self, x: f64, y: f64, colour: &str) {
        self.0 += &format!("<path d=\"M{x} {y}l-{HEAD} -3.5v7z\" fill=\"{colour}\"/>\n");
    }
}
