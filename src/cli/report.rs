//! What a command prints. The table is a rendering of the JSON, so the two cannot disagree.

use serde_json::{Map, Value};

const MOST_ROWS: usize = 20;

#[derive(Default)]
pub struct Report {
    figures: Map<String, Value>,
    /// These go to standard error, and into the JSON.
    warnings: Vec<String>,
    /// Figures that the table leaves out, each with its line for standard error.
    notes: Vec<(&'static str, Value, String)>,
}

impl Report {
    pub fn add(&mut self, key: &str, value: impl Into<Value>) {
        self.figures.insert(key.into(), value.into());
    }

    pub fn warn(&mut self, warning: String) {
        self.warnings.push(warning);
    }

    pub fn note(&mut self, key: &'static str, value: Value, text: String) {
        self.notes.push((key, value, text));
    }

    /// The lines for standard error.
    pub fn remarks(&self) -> impl Iterator<Item = String> + '_ {
        let notes = self.notes.iter().map(|note| ("note", &note.2));
        let all = notes.chain(self.warnings.iter().map(|warning| ("warning", warning)));
        all.map(|(kind, text)| format!("cotree: {kind}: {}", text.replace(char::is_control, "?")))
    }

    pub fn json(mut self) -> String {
        self.figures.extend(self.notes.into_iter().map(|(key, value, _)| (key.into(), value)));
        if !self.warnings.is_empty() {
            self.figures.insert("warnings".into(), self.warnings.into());
        }
        format!("{:#}\n", Value::Object(self.figures))
    }

    /// Single figures first, then each list of records in columns.
    pub fn table(self) -> String {
        let (mut figures, mut lists) = (Vec::new(), String::new());
        for (key, value) in &self.figures {
            match value.as_array() {
                Some(records) if records.first().is_some_and(Value::is_object) => lists += &columns(records),
                _ => figures.push(vec![heading(key), cell(value)]),
            }
        }
        aligned(&figures) + &lists
    }
}

fn heading(key: &str) -> String {
    key.replace('_', " ")
}

fn cell(value: &Value) -> String {
    match value {
        Value::Null => "-".into(),
        // Names come from files, and must not steer the terminal.
        Value::String(text) => text.replace(char::is_control, "?"),
        Value::Array(items) if items.is_empty() => "none".into(),
        Value::Array(items) => items.iter().map(cell).collect::<Vec<_>>().join(" "),
        Value::Number(number) if number.is_f64() => format!("{:.3e}", number.as_f64().unwrap_or(f64::NAN)),
        other => other.to_string(),
    }
}

fn columns(records: &[Value]) -> String {
    let objects = records.iter().filter_map(Value::as_object);
    let headings = objects.clone().take(1).map(|record| record.keys().map(|key| heading(key)).collect());
    let rows = objects.take(MOST_ROWS).map(|record| record.values().map(cell).collect());
    let mut text = format!("\n{}", aligned(&headings.chain(rows).collect::<Vec<_>>()));
    if records.len() > MOST_ROWS {
        text += &format!("and {} more, which --json lists\n", records.len() - MOST_ROWS);
    }
    text
}

fn aligned(rows: &[Vec<String>]) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let mut text = String::new();
    for row in rows {
        let padded = row
            .iter()
            .enumerate()
            .map(|(column, cell)| cell.clone() + &" ".repeat(width(column) - cell.chars().count()));
        text += padded.collect::<Vec<_>>().join("  ").trim_end();
        text.push('\n');
    }
    text
}
