//! Whether a linear scheme is consistent, conservative, stationarity preserving and stable.

mod json;
mod plots;

mod text;

use std::path::Path;

use active_flux_analysis::Report;
use active_flux_scheme::Stencil;

use crate::schemes::Loaded;
use crate::{Error, Result, files};

/// A scheme, and what was found out about it.
pub struct Analysis {
    /// The scheme: that which its file means, if rounded numbers change a verdict.
    pub scheme: Stencil,
    /// The findings.
    pub report: Report,
    work_limit: u64,
    rounding: Option<Rounding>,
}

/// How the scheme of an [`Analysis`] differs from that of its file, whose numbers were rounded for print.
struct Rounding {
    defect: f64,
    numbers: Vec<String>,
    /// The analysis that takes each number as exact.
    written: Box<Analysis>,
}

type Writer = fn(&Analysis) -> Result<Vec<u8>>;

/// It comes first, and shows that the files beside it are a report.
const JSON: &str = "report.json";

const FILES: [(&str, Writer); 6] = [
    (JSON, |it| Ok(it.json().into())),
    ("report.txt", |it| Ok(it.text(usize::MAX).into())),
    ("dispersion.png", Analysis::dispersion_plot),
    ("dissipation.png", Analysis::dissipation_plot),
    ("stability.png", Analysis::stability_plot),
    ("region.png", Analysis::region_plot),
];

impl Analysis {
    /// Analyses a scheme, and skips any formula that needs more products of machine words.
    /// `progress` is told each question as its turn comes.
    pub fn new(loaded: Loaded, work_limit: u64, progress: &dyn Fn(&str)) -> Result<Self> {
        let analyse = |scheme: Stencil| {
            let report = Report::new(&scheme, work_limit, progress).map_err(Error::failed)?;
            Result::Ok(Self {
                scheme,
                report,
                work_limit,
                rounding: None,
            })
        };
        let written = analyse(loaded.scheme)?;
        let Some(meant) = loaded.meant else {
            return Ok(written);
        };
        let mut analysis = analyse(meant.scheme)?;
        if !differ(&analysis.report, &written.report) {
            return Ok(written);
        }
        analysis.rounding = Some(Rounding {
            defect: meant.defect,
            numbers: meant.numbers,
            written: Box::new(written),
        });
        Ok(analysis)
    }

    /// Whose stationary states and vorticities are shown: the file's own, if it has them all.
    fn with_formulas(&self) -> &Self {
        let written = self.rounding.as_ref().map(|it| &*it.written);
        let is_whole = |it: &&Self| it.report.kernel_dimension == self.report.kernel_dimension;
        written.filter(is_whole).unwrap_or(self)
    }

    /// Writes the full report and its plots into a [prepared](prepare) folder.
    pub fn write(&self, folder: &Path) -> Result {
        FILES
            .iter()
            .try_for_each(|(name, content)| files::write(&folder.join(name), &content(self)?))
    }
}

/// Whether rounding changes a verdict.
fn differ(meant: &Report, written: &Report) -> bool {
    let exact_answers = |report: &Report| {
        let squares = &report.on_squares;
        (
            [report.defect.is_none(), squares.consistent],
            report.unconserved.clone(),
            [report.order.value, squares.order.value],
            report.unknown_orders.clone(),
            [report.kernel_dimension, squares.kernel_dimension],
            [
                report.stationarity_preserving,
                squares.stationarity_preserving,
            ],
        )
    };
    let limit = meant.stability.max_cfl;
    let slack = 0.01 * limit + 0.002 * meant.stability.unit();
    exact_answers(meant) != exact_answers(written)
        || (meant.on_squares.consistent && (limit - written.stability.max_cfl).abs() > slack)
}

/// Makes the folder for a report. One that holds a report is refused, unless it may be replaced.
pub fn prepare(folder: &Path, replace: bool) -> Result {
    if !files::is_json_with(&folder.join(JSON), &["consistent", "conservative"]) {
        for (name, _) in FILES {
            files::require_absent(&folder.join(name), "from a report")?;
        }
    } else if !replace {
        let cause = format!("{} already holds results", folder.display());
        return Err(Error::input(cause).help("choose another folder, or replace them with --force"));
    }
    files::make_folder(folder)
}
