//! An answer of several named values: a JSON object, or a line `name = value` for each.

use std::fmt::Display;

use crate::job::Job;

pub struct Report {
    json: bool,
    entries: Vec<(&'static str, String)>,
}

pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}

pub fn rows(rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Display>>) -> String {
    list(rows.into_iter().map(list))
}

impl Report {
    pub fn new(job: &Job) -> Self {
        Self { json: job.common.json, entries: Vec::new() }
    }

    /// A value that reads the same in both forms.
    pub fn add(&mut self, key: &'static str, value: impl Display) {
        self.entries.push((key, value.to_string()));
    }

    /// A value that is a string in JSON.
    pub fn text(&mut self, key: &'static str, text: &str) {
        self.add(key, self.quoted(text));
    }

    pub fn names(&mut self, key: &'static str, names: &[String]) {
        self.add(key, list(names.iter().map(|name| self.quoted(name))));
    }

    fn quoted(&self, text: &str) -> String {
        if self.json { serde_json::Value::from(text).to_string() } else { text.into() }
    }

    /// An object in JSON, and otherwise the list of the values.
    pub fn record(&self, entries: &[(&str, String)]) -> String {
        if !self.json {
            return list(entries.iter().map(|entry| &entry.1));
        }
        format!(
            "{{{}}}",
            entries.iter().map(|(key, value)| format!("\"{key}\": {value}")).collect::<Vec<_>>().join(", ")
        )
    }

    pub fn finish(self) -> String {
        if self.json {
            return self.record(&self.entries);
        }
        self.entries.iter().map(|(key, value)| format!("{key} = {value}")).collect::<Vec<_>>().join("\n")
    }
}
