//! Everything the lab shows for one table.

use super::table::{Fault, Kind, Reading, Readings, Selection, Table};
use super::{friction, profile};
use crate::figure::{self, Inputs, Param, View};
use crate::measured::{Measured, Plane};
use crate::{Lang, Text, text, unit};
use plot::{Point, number};

/// The most rows that the table on the page shows.
const MOST_SHOWN: usize = 100;
/// The most points that are drawn over other figures.
const MOST_OVERLAID: usize = 1000;

pub(super) const POINTS: Text = text("Points", "点の数");
pub(super) const UNCERTAINTY: Text = text("Its uncertainty ± (95 %)", "その不確かさ ±（95 %）");

/// The settings that go with a kind of table.
pub fn params(kind: Kind) -> &'static [Param] {
    match kind {
        Kind::Pipe => friction::PIPE_PARAMS,
        Kind::Friction => friction::PARAMS,
        Kind::Profile => profile::PARAMS,
    }
}

/// The results of one good row, in SI. The last two are its point on the chart.
#[derive(Clone, Copy)]
pub(super) struct Row {
    pub index: usize,
    pub values: [f64; 5],
}

impl Row {
    pub fn at(index: usize, (x, y): Point) -> Self {
        Self { index, values: [0.0, 0.0, 0.0, x, y] }
    }

    pub fn point(&self) -> Point {
        (self.values[3], self.values[4])
    }
}

/// Turns a row's readings into its results, or into rich text that says why there are none.
pub(super) type Reducer<'a> = Box<dyn Fn(&Reading) -> Result<Row, String> + 'a>;

/// The results for a table.
pub struct Report {
    /// Charts, readouts, remarks and the first rows of results.
    pub view: View,
    /// The points that a chart can show.
    pub measured: Measured,
    /// Why each of the other rows is left out, in the order of the rows.
    pub faults: Vec<Fault>,
    pub(super) kind: Kind,
    pub(super) rows: Vec<Row>,
}

impl Report {
    /// Works out the `readings` that `selection` took from `table`. `inputs` holds the [`params`] of its kind,
    /// and `label` is rich text for the points.
    pub fn of(
        table: &Table,
        selection: &Selection,
        readings: &Readings,
        label: &str,
        inputs: &Inputs,
        lang: Lang,
    ) -> Self {
        let (mut rows, mut faults, mut unread) = (Vec::new(), Vec::new(), readings.faults.iter().peekable());
        let reduce = match selection.kind {
            Kind::Pipe => friction::reducer(selection, readings, inputs, lang),
            Kind::Friction => friction::checker(readings, lang),
            Kind::Profile => profile::checker(readings, lang),
        };
        for reading in &readings.rows {
            faults.extend(std::iter::from_fn(|| unread.next_if(|fault| fault.row < reading.row)).cloned());
            match reduce(reading) {
                Ok(row) => rows.push(row),
                Err(message) => faults.push(Fault::stated(reading.row, message)),
            }
        }
        faults.extend(unread.cloned());

        let plane = if selection.kind == Kind::Profile { Plane::Profile } else { Plane::Friction };
        let points = rows.iter().map(Row::point).filter(|&(x, y)| x > 0.0 && y > 0.0).collect();
        let measured = Measured { name: label.into(), plane, points };
        let mut view = View::default();
        view.number("points", POINTS.get(lang), rows.len() as f64, unit::ONE);
        // A count is exact, so it is not rounded like a measurement.
        view.readouts[0].figures(rows.len().max(1).ilog10() as usize + 1);
        if !measured.points.is_empty() {
            match plane {
                Plane::Friction => friction::describe(&mut view, selection, &measured, inputs, lang),
                Plane::Profile => profile::describe(&mut view, &measured, rows.len(), inputs, lang),
            }
        }
        let mut report = Self { view, measured, faults, kind: selection.kind, rows };
        report.view.table = (!report.rows.is_empty()).then(|| report.first_rows(table, lang));
        report
    }

    /// The points for the course's other figures: of a long table an even pick, so that their sliders stay smooth.
    pub fn for_figures(&self) -> Measured {
        let Measured { name, plane, points } = &self.measured;
        let points = points.iter().step_by(points.len().div_ceil(MOST_OVERLAID).max(1)).copied().collect();
        Measured { name: name.clone(), plane: *plane, points }
    }

    /// How many rows are left out.
    pub fn left_out(&self, table: &Table) -> usize {
        table.count() - self.rows.len()
    }

    /// The heads of the results, as rich text.
    pub(super) fn heads(&self) -> &'static [&'static str] {
        match self.kind {
            Kind::Pipe => &["$Q$ (m³/s)", "$V$ (m/s)", "$h_f$ (m)", "Re", "$f$"],
            Kind::Friction => &["Re", "$f$"],
            Kind::Profile => &["$y^+$", "$u^+$"],
        }
    }

    /// A row's results, in the order of [`heads`](Self::heads).
    pub(super) fn results<'a>(&self, row: &'a Row) -> &'a [f64] {
        &row.values[row.values.len() - self.heads().len()..]
    }

    /// The head of the column that names the state of the flow, if the table has one.
    pub(super) fn regime_head(&self, lang: Lang) -> Option<&'static str> {
        (self.kind != Kind::Profile).then(|| lang.pick("Regime", "流れの状態"))
    }

    fn first_rows(&self, table: &Table, lang: Lang) -> figure::Table {
        let title = if self.rows.len() > MOST_SHOWN {
            lang.fill(
                "The first %1 rows of results; the download has them all",
                "最初の %1 行の結果（ダウンロードには全行が入ります）",
                &[&MOST_SHOWN.to_string()],
            )
        } else {
            lang.pick("Results, row by row", "各行の結果").into()
        };
        let mut head = vec![lang.pick("Row", "行").to_owned()];
        head.extend(self.heads().iter().copied().chain(self.regime_head(lang)).map(String::from));
        // A rig's flows are read at a glance in L/s, and need powers of ten in SI.
        if self.kind == Kind::Pipe {
            head[1] = "$Q$ (L/s)".into();
        }
        let cells = |row: &Row| {
            let mut shown = *row;
            shown.values[0] = unit::L_PER_S.from_si(row.values[0]);
            let mut cells = vec![table.row_number(row.index).to_string()];
            cells.extend(self.results(&shown).iter().map(|&value| number::rounded(value, 4)));
            cells.extend(self.regime_head(lang).map(|_| friction::regime(row, lang).into()));
            cells
        };
        let rows = self.rows.iter().take(MOST_SHOWN).map(cells).collect();
        figure::Table { title, head, rows, folded: false }
    }
}

/// The corners of the smallest box that holds `points`.
pub(super) fn corners(points: &[Point]) -> [Point; 2] {
    let widen =
        |[low, high]: [Point; 2], &(x, y): &Point| [(low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y))];
    points.iter().fold([(f64::MAX, f64::MAX), (f64::MIN, f64::MIN)], widen)
}
