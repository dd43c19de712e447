//! A small writer of SVG. Coordinates are pixels, from the top left.

use super::Text;
use crate::runtime::Result;

pub type Pixel = [f64; 2];

pub struct Svg<'a>(Text<'a>);

impl<'a> Svg<'a> {
    pub fn new(mut text: Text<'a>, [width, height]: Pixel, title: &str) -> Result<Self> {
        text.push(&format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"sans-serif\" font-size=\"13\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
             <title>{}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n",
            escaped(title)
        ))?;
        Ok(Self(text))
    }

    pub fn line(&mut self, [a, b]: [Pixel; 2], colour: &str, width: f64) -> Result<()> {
        let path = format!("M{:.1} {:.1}L{:.1} {:.1}", a[0], a[1], b[0], b[1]);
        self.0.push(&format!("<path d=\"{path}\" stroke=\"{colour}\" stroke-width=\"{width}\"/>\n"))
    }

    pub fn area(&mut self, corners: &[Pixel], colour: &str) -> Result<()> {
        let points: Vec<_> = corners.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        self.0.push(&format!("<polygon points=\"{}\" fill=\"{colour}\"/>\n", points.join(" ")))
    }

    pub fn dot(&mut self, [x, y]: Pixel, radius: f64, colour: &str) -> Result<()> {
        self.0.push(&format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{colour}\"/>\n"))
    }

    /// `anchor` is `start`, `middle` or `end`.
    pub fn label(&mut self, [x, y]: Pixel, anchor: &str, colour: &str, words: &str) -> Result<()> {
        let words = escaped(words);
        self.0.push(&format!(
            "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{words}</text>\n"
        ))
    }

    pub fn finish(mut self) -> Result<String> {
        self.0.push("</svg>\n")?;
        Ok(self.0.finish())
    }
}

fn escaped(words: &str) -> String {
    // XML has no way to write the last two characters of the basic plane.
    words
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_in_words_stays_text() {
        let picture = crate::runtime::test(|rt| {
            let mut svg = Svg::new(Text::new(rt), [9.0, 9.0], "a<b")?;
            svg.label([0.0, 0.0], "start", "black", "</text>&amp;")?;
            svg.finish()
        });
        assert!(picture.contains("<title>a&lt;b</title>"));
        assert!(picture.contains(">&lt;/text&gt;&amp;amp;</text>"));
    }
}
