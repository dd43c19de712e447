//! Lists of lattice points, as people type them and as spreadsheets and other systems save them.
//!
//! A point ends at its closing bracket, at a `;`, or at a line break. Its coordinates stand between
//! commas or spaces. Whatever could hide a lost number or a cut-off list is refused.

use super::lexer::{Lexer, Token, is_blank};
use super::names::{MAX_VARIABLES, too_many_variables};
use super::{placed, syntax};
use crate::ring::Integer;
use crate::runtime::{Buffer, Result, Runtime};

/// Sage writes this before each point.
const SAGE_PREFIX: &str = "A vertex at";
/// A list of lists of points is the deepest that is read.
const MAX_DEPTH: usize = 3;
/// A message quotes at most this many characters.
const MAX_QUOTED: usize = 40;

/// Visits each point of `text`. There is at least one, and all have the same length.
pub fn each_point(text: &str, visit: &mut dyn FnMut(&[Integer]) -> Result<()>, rt: &Runtime) -> Result<()> {
    let mut reader = Reader {
        text,
        position: 0,
        closers: Vec::new(),
        last: Last::Separator,
        depth: None,
        lists: 0,
        point: Buffer::new(),
        length: None,
        count: 0,
        semicolon_is_comma: has_semicolon_columns(text),
        visit,
        rt,
    };
    reader.run().map_err(|error| placed(error, text, reader.position))
}

/// Whether this is a table of several lines, as a spreadsheet saves it where the comma is a decimal mark.
fn has_semicolon_columns(text: &str) -> bool {
    let is_filler = |c| is_blank(c) || c == ';';
    let mut lines =
        text.split(['\n', '\r']).map(|line| line.trim_matches(is_filler)).filter(|line| !line.is_empty());
    let has_lone_cells =
        |line: &str| line.split(';').all(|cell| !cell.trim().contains(|c| is_blank(c) || is_mark(c)));
    lines.next().is_some_and(|line| line.contains(';') && has_lone_cells(line)) && lines.next().is_some()
}

fn is_mark(character: char) -> bool {
    "[](){},;".contains(character)
}

#[derive(Clone, Copy, PartialEq)]
enum Last {
    /// A number or a closing bracket.
    Item,
    Comma,
    Opening,
    /// The start of the text, or of a row.
    Separator,
}

struct Reader<'a> {
    text: &'a str,
    position: usize,
    /// For each open bracket, what closes it and where it stands.
    closers: Vec<(char, usize)>,
    last: Last,
    /// The number of brackets around every number.
    depth: Option<usize>,
    /// The outermost brackets so far.
    lists: usize,
    point: Buffer<Integer>,
    length: Option<usize>,
    count: usize,
    semicolon_is_comma: bool,
    visit: &'a mut dyn FnMut(&[Integer]) -> Result<()>,
    rt: &'a Runtime<'a>,
}

impl Reader<'_> {
    fn run(&mut self) -> Result<()> {
        while let Some(character) = self.text[self.position..].chars().next() {
            self.rt.tick(1)?;
            self.position += self.step(character)?;
        }
        if let Some(&(_, opened)) = self.closers.last() {
            self.position = opened;
            return Err(syntax("this bracket is never closed: the list is cut off"));
        }
        self.end_point()?;
        if self.count == 0 { Err(syntax("there are no points")) } else { Ok(()) }
    }

    /// Reads what starts with `character`, and returns its length.
    fn step(&mut self, character: char) -> Result<usize> {
        let rest = &self.text[self.position..];
        let is_comma = character == ',' || character == ';' && self.semicolon_is_comma;
        match character {
            // A spreadsheet pads its short and empty rows with separators.
            _ if is_comma && self.closers.is_empty() && self.last != Last::Item => {
                let padding = rest.len() - rest.trim_start_matches([',', ';', ' ']).len();
                let ends_line =
                    rest[padding..].chars().next().is_none_or(|next| next == '\n' || next == '\r');
                return if ends_line {
                    Ok(padding)
                } else {
                    Err(syntax("a number is missing before this comma"))
                };
            }
            _ if is_comma && self.last != Last::Item => {
                return Err(syntax("an entry is missing before this comma"));
            }
            _ if is_comma => self.last = Last::Comma,
            ';' => self.end_row()?,
            // Within brackets a line break ends a row only in a matrix, such as Julia's.
            '\n' | '\r' if self.closers.is_empty() && self.depth == Some(0) => self.end_row()?,
            '\n' | '\r' if self.closers.len() == 1 && self.last == Last::Item => self.end_point()?,
            '[' | '(' | '{' => self.open(character)?,
            ']' | ')' | '}' => self.close(character)?,
            _ if is_blank(character) => {}
            _ if rest.starts_with(SAGE_PREFIX) => return Ok(SAGE_PREFIX.len()),
            _ => {
                let word = rest.split(|c| is_blank(c) || is_mark(c)).next().unwrap_or(rest);
                return self.coordinate(word).map(|()| word.len());
            }
        }
        Ok(character.len_utf8())
    }

    fn open(&mut self, bracket: char) -> Result<()> {
        if self.closers.is_empty() {
            self.lists += 1;
        }
        let depth = self.depth.unwrap_or(MAX_DEPTH);
        if self.closers.len() >= depth || self.lists > 1 && depth > 1 {
            return Err(syntax(
                "this bracket does not belong: give one list, with every point written alike",
            ));
        }
        let closer =
            [('[', ']'), ('(', ')')].into_iter().find(|pair| pair.0 == bracket).map_or('}', |pair| pair.1);
        self.closers.push((closer, self.position));
        self.last = Last::Opening;
        Ok(())
    }

    fn close(&mut self, bracket: char) -> Result<()> {
        match self.closers.pop() {
            None => Err(syntax("this closes no bracket")),
            Some((closer, _)) if closer != bracket => Err(syntax("this does not match its opening bracket")),
            _ if self.last == Last::Opening && self.closers.is_empty() && self.count == 0 => {
                Err(syntax("there are no points"))
            }
            _ if self.last == Last::Opening => Err(syntax("these brackets are empty")),
            _ => {
                self.last = Last::Item;
                self.end_point()
            }
        }
    }

    fn coordinate(&mut self, word: &str) -> Result<()> {
        let value = integer(word.trim_matches('"'), self.rt)?.ok_or_else(|| {
            let quoted: String = word.chars().take(MAX_QUOTED).collect();
            syntax(format!("'{}' is not an integer", quoted.escape_debug()))
        })?;
        if *self.depth.get_or_insert(self.closers.len()) != self.closers.len() {
            return Err(syntax("this number stands outside the brackets of a point"));
        }
        self.last = Last::Item;
        if self.point.len() == MAX_VARIABLES {
            return Err(too_many_variables());
        }
        self.point.push(value, self.rt)
    }

    fn end_row(&mut self) -> Result<()> {
        self.last = Last::Separator;
        self.end_point()
    }

    fn end_point(&mut self) -> Result<()> {
        let found = self.point.len();
        if found == 0 {
            return Ok(());
        }
        self.count += 1;
        let length = *self.length.get_or_insert(found);
        if found != length {
            return Err(syntax(format!("point {} has {found} coordinates, not {length}", self.count)));
        }
        self.rt.report("reading points", self.position, self.text.len());
        (self.visit)(&self.point)?;
        self.point.clear();
        Ok(())
    }
}

/// The value of a word that is one number, with a sign or without.
fn integer(word: &str, rt: &Runtime) -> Result<Option<Integer>> {
    if let Ok(small) = word.parse::<i64>() {
        return Ok(Some(small.into()));
    }
    let mut lexer = Lexer::new(word);
    let first = lexer.advance().ok();
    let number = if matches!(first, Some(Token::Plus | Token::Minus)) { lexer.advance().ok() } else { first };
    if number != Some(Token::Number) || lexer.end() < word.len() {
        return Ok(None);
    }
    let size = lexer.integer(rt)?;
    Ok(Some(if first == Some(Token::Minus) { -&size } else { size }))
}
