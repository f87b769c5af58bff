//! The log-log plot of time against degree, with a panel for each family: as SVG, and for pgfplots.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::ops::Range;

use plotters::prelude::*;

use crate::text::in_latex;
use crate::{Error, Estimate, Family, show_seconds};

/// The first seven are Okabe and Ito's, which the colour-blind can tell apart.
const COLOURS: [RGBColor; 14] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(86, 180, 233),
    RGBColor(230, 159, 0),
    RGBColor(0, 0, 0),
    RGBColor(130, 130, 130),
    RGBColor(110, 60, 170),
    RGBColor(150, 20, 40),
    RGBColor(120, 130, 20),
    RGBColor(255, 60, 220),
    RGBColor(120, 70, 20),
    RGBColor(60, 220, 60),
];

/// So that a figure can be read in black and white.
const MARKS: [&str; 7] = ["*", "square*", "triangle*", "diamond*", "o", "square", "triangle"];

const WIDTH: u32 = 1260;
const PANEL_HEIGHT: u32 = 460;
const LEGEND_COLUMNS: usize = 5;
const LEGEND_LINE: u32 = 26;

/// How long one system took on one ratio.
#[derive(Clone, Copy, Debug)]
pub struct Timing<'a> {
    /// An engine, or another system.
    pub system: &'a str,
    /// The family of the ratio.
    pub family: Family,
    /// The degree of its equation.
    pub degree: u32,
    /// The time for one computation.
    pub seconds: Estimate,
}

/// What both kinds of plot share.
struct Layout<'a> {
    /// In the order of their first timings, each with its colour.
    systems: Vec<(&'a str, RGBColor)>,
    families: BTreeSet<Family>,
    degrees: Range<f64>,
    seconds: Range<f64>,
}

/// From a power of ten to a power of ten, with room for all the values.
fn decades(values: impl Iterator<Item = f64> + Clone) -> Range<f64> {
    let [least, most] = [f64::min, f64::max].map(|end| values.clone().reduce(end).unwrap_or(1.0));
    10f64.powf(least.log10().floor())..10f64.powf(most.log10().floor() + 1.0)
}

impl<'a> Layout<'a> {
    fn of(timings: &[Timing<'a>]) -> Self {
        let mut seen = BTreeSet::new();
        let systems = timings.iter().map(|timing| timing.system).filter(|name| seen.insert(*name));
        let degrees = timings.iter().map(|timing| f64::from(timing.degree));
        let most = degrees.clone().fold(1.0, f64::max);
        Self {
            systems: systems.zip(COLOURS.into_iter().cycle()).collect(),
            families: timings.iter().map(|timing| timing.family).collect(),
            degrees: 0.9 * decades(degrees).start..1.3 * most,
            seconds: decades(
                timings.iter().flat_map(|timing| [timing.seconds.low, timing.seconds.high]),
            ),
        }
    }
}

fn curve(timings: &[Timing], system: &str, family: Family) -> Vec<(f64, Estimate)> {
    let own = timings.iter().filter(|timing| timing.system == system && timing.family == family);
    own.map(|timing| (f64::from(timing.degree), timing.seconds)).collect()
}

/// The plot as SVG. A bar shows each interval.
///
/// # Errors
/// It cannot be drawn.
pub fn plot(timings: &[Timing]) -> Result<String, Error> {
    let Layout { systems, families, degrees, seconds } = Layout::of(timings);
    let height = PANEL_HEIGHT + LEGEND_LINE * (systems.len().div_ceil(LEGEND_COLUMNS) as u32) + 8;
    let mut svg = String::new();
    let root = SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area();
    root.fill(&WHITE)?;
    let style = |colour: RGBColor| colour.filled().stroke_width(2);
    let (panels, legend) = root.split_vertically(PANEL_HEIGHT);
    for (place, &(system, colour)) in systems.iter().enumerate() {
        let x = 70 + (place % LEGEND_COLUMNS) as i32 * 235;
        let y = (place / LEGEND_COLUMNS) as i32 * LEGEND_LINE as i32;
        legend.draw(&PathElement::new([(x, y + 14), (x + 24, y + 14)], style(colour)))?;
        legend.draw(&Text::new(system, (x + 30, y + 7), ("sans-serif", 20)))?;
    }
    for (panel, &family) in panels.split_evenly((1, families.len().max(1))).iter().zip(&families) {
        let mut chart = ChartBuilder::on(panel)
            .caption(family.name(), ("sans-serif", 22))
            .margin(12)
            .x_label_area_size(45)
            .y_label_area_size(65)
            .build_cartesian_2d(degrees.clone().log_scale(), seconds.clone().log_scale())?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .x_desc("degree p + q - 1")
            .x_label_formatter(&|degree| format!("{degree:.0}"))
            .y_label_formatter(&|seconds| show_seconds(*seconds * 1.000_001).replace(".0 ", " "))
            .label_style(("sans-serif", 18))
            .draw()?;
        for &(system, colour) in &systems {
            let points = curve(timings, system, family);
            let medians = points.iter().map(|(degree, time)| (*degree, time.median));
            chart.draw_series(LineSeries::new(medians, style(colour)).point_size(3))?;
            let bar = |&(degree, time): &(f64, Estimate)| {
                PathElement::new([(degree, time.low), (degree, time.high)], style(colour))
            };
            chart.draw_series(points.iter().map(bar))?;
        }
    }
    root.present()?;
    drop((root, panels, legend));
    Ok(svg)
}

/// The same as a picture for pgfplots, with its library groupplots. The data are in it.
pub(crate) fn pgfplots(timings: &[Timing]) -> Result<String, Error> {
    let Layout { systems, families, degrees, seconds } = Layout::of(timings);
    let mut tex = String::from("\\begin{tikzpicture}[font=\\footnotesize]\n");
    let mut styles = Vec::new();
    for (place, (_, RGBColor(red, green, blue))) in systems.iter().enumerate() {
        let colour = format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}");
        styles
            .push(format!("color={colour}, mark={}, mark size=1.3pt", MARKS[place % MARKS.len()]));
    }
    writeln!(
        tex,
        "\\begin{{groupplot}}[group style={{group size={} by 1, horizontal sep=3mm, y descriptions at=edge left}},\n  \
         scale only axis, width={:.3}\\linewidth, height=55mm, xmode=log, ymode=log, grid=major,\n  \
         xmin={}, xmax={}, ymin={:e}, ymax={:e}, xlabel={{degree $p+q-1$}}, ylabel={{seconds}},\n  \
         legend columns=4, legend cell align=left, legend style={{at={{(0,-0.25)}}, anchor=north west, draw=none}}]",
        families.len(),
        0.82 / families.len() as f64,
        degrees.start,
        degrees.end,
        seconds.start,
        seconds.end
    )?;
    for (panel, &family) in families.iter().enumerate() {
        writeln!(tex, "\\nextgroupplot[title={{{}}}]", in_latex(family.name()))?;
        for ((system, _), style) in systems.iter().zip(&styles) {
            if panel == 0 {
                writeln!(
                    tex,
                    "\\addlegendimage{{{style}}}\\addlegendentry{{{}}}",
                    in_latex(system)
                )?;
            }
            let points = curve(timings, system, family);
            if !points.is_empty() {
                writeln!(
                    tex,
                    "\\addplot[{style}, forget plot, error bars/.cd, y dir=both, y explicit] coordinates {{"
                )?;
                for (degree, Estimate { low, median, high }) in points {
                    let (above, below) = (high - median, median - low);
                    writeln!(
                        tex,
                        "  ({degree},{median:.3e}) += (0,{above:.3e}) -= (0,{below:.3e})"
                    )?;
                }
                writeln!(tex, "}};")?;
            }
        }
    }
    Ok(tex + "\\end{groupplot}\n\\end{tikzpicture}\n")
}
