//! Results as JSON. Integers are written in full, however large.

use super::{Polynomial, Ring};
use crate::ring::Integer;
use crate::runtime::{Result, Runtime};
use crate::text::Text;

pub enum Json<'a> {
    Null,
    Bool(bool),
    Integer(&'a Integer),
    String(&'a str),
    Ring(&'a Ring),
    Poly(&'a Polynomial),
    List(Vec<Json<'a>>),
    Object(Vec<(&'static str, Json<'a>)>),
}

impl<'a> Json<'a> {
    pub fn list<T>(items: &'a [T], entry: impl Fn(&'a T) -> Self) -> Self {
        Self::List(items.iter().map(entry).collect())
    }

    pub fn render(&self, rt: &Runtime) -> Result<String> {
        let mut text = Text::new(rt);
        self.write(&mut text)?;
        Ok(text.finish())
    }

    fn write(&self, text: &mut Text) -> Result<()> {
        match self {
            Self::Null => text.push("null"),
            Self::Bool(value) => text.push(if *value { "true" } else { "false" }),
            Self::Integer(value) => text.integer(value),
            Self::String(value) => text.push(&quoted(value)),
            Self::Ring(ring) => text.push(&quoted(&ring.to_string())),
            // Only the names can need escapes, so the long text is written in place.
            Self::Poly(poly) => {
                let escape =
                    |name: &String| quoted(name)[1..].strip_suffix('"').unwrap_or_default().to_owned();
                text.push("\"")?;
                poly.write_with(&poly.ring().variables().iter().map(escape).collect::<Vec<_>>(), text)?;
                text.push("\"")
            }
            Self::List(items) => {
                text.push("[")?;
                for (index, item) in items.iter().enumerate() {
                    text.push(if index > 0 { ", " } else { "" })?;
                    item.write(text)?;
                }
                text.push("]")
            }
            Self::Object(entries) => {
                text.push("{")?;
                for (index, (key, value)) in entries.iter().enumerate() {
                    text.push(&format!("{}\"{key}\": ", if index > 0 { ", " } else { "" }))?;
                    value.write(text)?;
                }
                text.push("}")
            }
        }
    }
}

fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
