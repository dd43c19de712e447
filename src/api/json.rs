//! The one writer of JSON, for the library's results and for the command's reports.

use std::borrow::Cow;

use super::{Polynomial, Ring};
use crate::ring::Integer;
use crate::runtime::{Options, Result, Runtime};
use crate::text::Text;

/// A reader that holds numbers as doubles keeps integers up to this exactly.
const MAX_EXACT_DOUBLE: u64 = 1 << 53;

/// A value to write. A list makes its items as they are written, so only the text is ever held whole.
pub enum Json<'a> {
    /// `null`, or in a [report](Self::to_report) this word.
    Null(&'static str),
    /// `true` or `false`.
    Bool(bool),
    /// An integer, which is written in full however large it is.
    Integer(Integer),
    /// A string.
    String(Cow<'a, str>),
    /// A polynomial, as a string.
    Poly(Polynomial),
    /// A list.
    List(Box<dyn Iterator<Item = Result<Json<'a>>> + 'a>),
    /// An object, whose keys need no escapes.
    Object(Vec<(&'static str, Json<'a>)>),
}

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Json,
    /// Strings have no quotes, and an object is the list of its values.
    Plain,
}

impl<'a> Json<'a> {
    /// The list of these items.
    pub fn list(items: impl IntoIterator<Item: Into<Self>, IntoIter: 'a>) -> Self {
        Self::List(Box::new(items.into_iter().map(|item| Ok(item.into()))))
    }

    /// The list of the lists of these items.
    #[expect(clippy::redundant_closure, reason = "the function itself would need the rows to outlive `'a`")]
    pub fn rows(
        rows: impl IntoIterator<Item: IntoIterator<Item: Into<Self>, IntoIter: 'a>, IntoIter: 'a>,
    ) -> Self {
        Self::list(rows.into_iter().map(|row| Self::list(row)))
    }

    /// The JSON text.
    pub fn to_json(self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            self.write(Style::Json, &mut text, rt)?;
            Ok(text.finish())
        })
    }

    /// The text for people, in which an object has a line `key = value` for each entry.
    pub fn to_report(self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            let Self::Object(entries) = self else {
                return self.write(Style::Plain, &mut text, rt).map(|()| text.finish());
            };
            for (index, (key, value)) in entries.into_iter().enumerate() {
                [if index > 0 { "\n" } else { "" }, key, " = "]
                    .into_iter()
                    .try_for_each(|piece| text.push(piece))?;
                value.write(Style::Plain, &mut text, rt)?;
            }
            Ok(text.finish())
        })
    }

    fn write(self, style: Style, text: &mut Text, rt: &Runtime) -> Result<()> {
        match (self, style) {
            (Self::Null(_), Style::Json) => text.push("null"),
            (Self::Null(word), Style::Plain) => text.push(word),
            (Self::Bool(value), _) => text.push(if value { "true" } else { "false" }),
            (Self::Integer(value), _) => {
                if style == Style::Json && value.abs().to_u64().is_none_or(|size| size > MAX_EXACT_DOUBLE) {
                    rt.note(
                        "the JSON holds an integer past 2^53 in full, but jq and JavaScript will round it",
                    );
                }
                text.integer(&value)
            }
            (Self::String(value), Style::Json) => {
                ["\"", &escaped(&value), "\""].into_iter().try_for_each(|p| text.push(p))
            }
            (Self::String(value), Style::Plain) => text.push(&value),
            (Self::Poly(poly), Style::Json) => {
                // Only the names can need escapes, so the long text is written in place.
                let names: Vec<_> = poly.ring().variables().iter().map(|name| escaped(name)).collect();
                text.push("\"")?;
                poly.write_with(&names, text)?;
                text.push("\"")
            }
            (Self::Poly(poly), Style::Plain) => poly.write_with(poly.ring().variables(), text),
            (Self::List(items), _) => {
                text.push("[")?;
                for (index, item) in items.enumerate() {
                    text.push(if index > 0 { ", " } else { "" })?;
                    item?.write(style, text, rt)?;
                }
                text.push("]")
            }
            (Self::Object(entries), Style::Json) => {
                text.push("{")?;
                for (index, (key, value)) in entries.into_iter().enumerate() {
                    [if index > 0 { ", \"" } else { "\"" }, key, "\": "]
                        .into_iter()
                        .try_for_each(|p| text.push(p))?;
                    value.write(style, text, rt)?;
                }
                text.push("}")
            }
            (Self::Object(entries), Style::Plain) => {
                Self::list(entries.into_iter().map(|entry| entry.1)).write(style, text, rt)
            }
        }
    }
}

/// The inside of the JSON string for `text`.
fn escaped(text: &str) -> String {
    let quoted = serde_json::Value::from(text).to_string();
    quoted[1..quoted.len() - 1].into()
}

macro_rules! conversions {
    ($($value:ident: $type:ty => $json:expr,)*) => {$(
        impl<'a> From<$type> for Json<'a> {
            fn from($value: $type) -> Self {
                $json
            }
        }
    )*};
}

conversions! {
    value: bool => Self::Bool(value),
    value: usize => Self::Integer(value.into()),
    value: &usize => Self::Integer((*value).into()),
    value: Integer => Self::Integer(value),
    value: &Integer => Self::Integer(value.clone()),
    text: &'a str => Self::String(text.into()),
    text: &'a String => Self::String(text.into()),
    text: String => Self::String(text.into()),
    poly: &Polynomial => Self::Poly(poly.clone()),
    ring: &Ring => Self::String(ring.to_string().into()),
}

impl Polynomial {
    /// A JSON object with the keys `poly` and `ring`.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        Json::Object(vec![("poly", self.into()), ("ring", self.ring().into())]).to_json(options)
    }
}
