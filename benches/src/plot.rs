//! The log-log plot of time against degree, with a panel for each family.

use std::path::Path;

use plotters::prelude::*;

use crate::{Error, Family, Timing, show_seconds};

const COLOURS: [RGBColor; 9] = [
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(213, 94, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
    RGBColor(230, 159, 0),
    RGBColor(204, 121, 167),
    RGBColor(130, 130, 130),
    RGBColor(110, 60, 170),
];

/// Writes the plot as SVG. `systems` fixes the order of the legend.
///
/// # Errors
/// The file cannot be written.
pub fn plot(path: &Path, systems: &[&str], timings: &[Timing]) -> Result<(), Error> {
    let root = SVGBackend::new(path, (1260, 510)).into_drawing_area();
    root.fill(&WHITE)?;
    let styled = || {
        systems
            .iter()
            .zip(COLOURS.map(|colour| colour.filled().stroke_width(2)).into_iter().cycle())
    };
    let (panels, legend) = root.split_vertically(475);
    let mut x = 20;
    for (system, style) in styled() {
        legend.draw(&PathElement::new([(x, 14), (x + 24, 14)], style))?;
        legend.draw(&Text::new(*system, (x + 30, 7), ("sans-serif", 18)))?;
        x += 50 + 8 * system.len() as i32;
    }
    for (panel, family) in panels.split_evenly((1, 3)).iter().zip(Family::ALL) {
        let mut chart = ChartBuilder::on(panel)
            .caption(family.name(), ("sans-serif", 20))
            .margin(12)
            .x_label_area_size(40)
            .y_label_area_size(55)
            .build_cartesian_2d((9f64..1100.0).log_scale(), (1e-6f64..300.0).log_scale())?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .x_desc("degree p + q - 1")
            .x_label_formatter(&|degree| format!("{degree:.0}"))
            .y_label_formatter(&|seconds| show_seconds(*seconds * 1.000_001).replace(".0", ""))
            .label_style(("sans-serif", 14))
            .draw()?;
        for (system, style) in styled() {
            let own =
                timings.iter().filter(|timing| timing.system == *system && timing.family == family);
            let points = own.map(|timing| (f64::from(timing.ratio.degree()), timing.seconds));
            chart.draw_series(LineSeries::new(points, style).point_size(3))?;
        }
    }
    Ok(root.present()?)
}
