//! The grammar of one cell: `7.85`, `880-950`, `1.0 ± 0.02 GPa`, `< 5`, `20, 100, 200`, `210[GPa]`.

use super::Syntax;
use crate::dictionary::Signature;
use crate::label::Readings;
use crate::number::{Literal, Notation, NumberError, Real};
use crate::span::span_of;
use std::ops::Range;

pub(crate) struct Item {
    pub(crate) start: usize,
    pub(crate) literal: Literal,
    /// After `±`, so a difference.
    pub(crate) spread: bool,
    /// Whether a tolerance in per cent follows it.
    pub(crate) has_relative_tolerance: bool,
    /// The label that it is in, if the cell has one.
    pub(crate) unit: Option<Range<usize>>,
}

/// Why a cell with digits in it is not a value.
pub(crate) enum Unreadable {
    /// Words, with a number somewhere inside.
    Prose,
    /// An expression in some variable, for the solver to evaluate.
    Formula,
    /// It starts like a value, but does not go on like one.
    Trailing,
    /// A list or one number with grouped digits or a decimal comma.
    Ambiguous,
    /// Rows and columns, which need not share a unit.
    Table,
    Number(NumberError),
}

const BOUNDS: [&str; 25] = [
    "<=", ">=", "&lt;=", "&gt;=", "<", ">", "&lt;", "&gt;", "≤", "≥", "≦", "≧", "\\u2264", "\\u2265", "~", "≈", "ca.",
    "approx.", "min.", "max.", "min ", "max ", "up to ", "over ", "under ",
];
const SIGNS: [&str; 4] = ["<", ">", "≤", "≥"];
const UPPER_BOUNDS: [&str; 5] = ["≤", "≦", "<=", "<", "up to "];
const TOLERANCES: [&str; 8] = ["±", "+/-", "+/−", "+-", "&#177;", "&#xB1;", "\\u00b1", "\\u00B1"];
pub(super) const BOUND_WORDS: [&str; 4] = ["min", "max", "typ", "nom"];
const QUALIFIERS: [&str; 6] = ["min.", "max.", "(min)", "(max)", "typ.", "(typ)"];
const RANGES: [&str; 10] = ["-", "–", "—", "...", "..", "…", "~", "to ", "bis ", "\\u2013"];

/// The numbers of a cell, with spans relative to `text`. None if it has no digit.
pub(crate) fn items(
    text: &str,
    span: Range<usize>,
    syntax: &Syntax,
    dimension: Option<Signature>,
) -> Result<Vec<Item>, Unreadable> {
    let (cell, temperature) = (text[span].trim(), dimension == Some(Signature::TEMPERATURE));
    // A data sheet's `36 min` is a bound, unless it may be a time.
    let bound = BOUND_WORDS.into_iter().find_map(|word| cell.strip_suffix(word)?.strip_suffix(' '));
    let may_be_a_time = cell.ends_with("min") && dimension.is_none_or(|it| it == Signature::TIME);
    if let Some(value) = bound.filter(|it| !may_be_a_time && !it.ends_with(['/', '*']) && !it.ends_with("per"))
        && let Ok(one) = parse(text, value.trim_end(), syntax, temperature)
        && one.len() == 1
    {
        return Ok(one);
    }
    parse(text, cell, syntax, temperature)
}

fn parse<'a>(text: &'a str, cell: &'a str, syntax: &Syntax, temperature: bool) -> Result<Vec<Item>, Unreadable> {
    if !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        return if cell.starts_with(char::is_numeric) { Err(Unreadable::Trailing) } else { Ok(Vec::new()) };
    }
    let mut notation = syntax.notation;
    if syntax.lists {
        notation.group = grouping(cell, &notation, temperature)?;
    }
    let mut parser = Parser { text, rest: cell, notation, lists: syntax.lists, items: Vec::new(), waiting: 0 };
    parser.cell()?;
    let numbers = parser.items.iter().map(|item| item.literal.value.to_f64());
    if syntax.lists && !parser.items.iter().any(|item| item.spread) && alternates(&numbers.collect::<Vec<_>>()) {
        return Err(Unreadable::Table);
    }
    Ok(parser.items)
}

/// Whether a list is x, y, x, y: the first of each pair rises, and is far from every second.
pub(super) fn alternates(items: &[f64]) -> bool {
    let column = |start: usize| items.iter().skip(start).step_by(2);
    if items.is_empty() || !items.len().is_multiple_of(2) || !column(0).is_sorted_by(|a, b| a < b) {
        return false;
    }
    let extent =
        |start| column(start).fold((f64::INFINITY, 0.0_f64), |(low, high), it| (low.min(it.abs()), high.max(it.abs())));
    let ((x_low, x_high), (y_low, y_high)) = (extent(0), extent(1));
    match items.len() {
        2 => x_low > 0.0 && y_low > 1e5 * x_high,
        _ => y_low > 1.5 * x_high || x_low > 1.5 * y_high,
    }
}

/// Where lists are allowed, `210,000` is one number, `20,100,200` three, and `7,850` a doubt.
fn grouping(cell: &str, notation: &Notation, temperature: bool) -> Result<Option<char>, Unreadable> {
    let unsigned = cell.trim_start_matches(['-', '+']);
    // `210.000,5` is one number wherever the comma is the mark.
    let (whole, fraction) = unsigned.split_once(',').unwrap_or((unsigned, ""));
    let is_dotted = whole.split('.').skip(1).all(|group| group.len() == 3)
        && whole.contains('.')
        && whole.bytes().all(|it| it == b'.' || it.is_ascii_digit());
    if is_dotted && !whole.starts_with('0') && fraction.bytes().all(|it| it.is_ascii_digit()) {
        return if notation.mark == b',' { Ok(Some('.')) } else { Err(Unreadable::Ambiguous) };
    }
    let Some(separator) =
        unsigned.chars().find(|it| !it.is_ascii_digit()).filter(|it| ", '\u{a0}\u{202f}\u{2009}".contains(*it))
    else {
        return Ok(None);
    };
    let run = unsigned.split(|it: char| !it.is_ascii_digit() && it != separator).next().unwrap_or_default();
    let groups: Vec<_> = run.trim_end_matches(separator).split(separator).collect();
    let after = &unsigned[run.len()..];
    let goes_on = run.ends_with(separator) && separator == ','
        || after.contains(separator) && after.split(separator).skip(1).any(starts_number);
    let [first, rest @ ..] = &groups[..] else { return Ok(None) };
    if separator as u32 == u32::from(notation.mark) || rest.is_empty() || goes_on {
        return Ok(None);
    }
    if !(1..=3).contains(&first.len()) || first.starts_with('0') || rest.iter().any(|group| group.len() != 3) {
        let decimal_comma = separator == ','
            && rest.len() == 1
            && !after.starts_with('.')
            && (rest[0].len() < 4 || rest[0].starts_with('0'));
        return if decimal_comma && !(temperature && rest[0].len() == 3) {
            Err(Unreadable::Ambiguous)
        } else {
            Ok(None)
        };
    }
    match () {
        () if rest.iter().any(|group| group.starts_with('0')) || !", ".contains(separator) => Ok(Some(separator)),
        () if temperature && (first.len() > 1 || rest.len() > 1)
            || first.len() == 3 && (rest.len() > 1 || separator == ' ') =>
        {
            Ok(None)
        }
        () => Err(Unreadable::Ambiguous),
    }
}

/// Takes in the rest of `2.1 x 10^11`, `1.7×10⁻⁸` or `10^15`.
fn with_printed_power(mut literal: Literal, text: &str) -> Option<Literal> {
    let (digits, after) = text.split_at(literal.length);
    let (mantissa, raised) = match after.trim_start().strip_prefix(['x', '×', '*', '·']) {
        Some(rest) => (Real::from(literal.value), rest.trim_start().strip_prefix("10")?),
        None => (Real::ONE, Some(after).filter(|_| digits == "10")?),
    };
    let (power, length) = crate::label::leading_exponent(raised)?;
    literal.value = (mantissa * Real::ten_to(power.into())).expansion();
    literal.length = text.len() - raised.len() + length;
    Some(literal)
}

fn starts_number(text: &str) -> bool {
    Literal::scan(text.trim_start().as_bytes(), &Notation::PLAIN).is_ok()
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    notation: Notation,
    lists: bool,
    items: Vec<Item>,
    /// The first item that has no unit yet.
    waiting: usize,
}

impl Parser<'_> {
    fn cell(&mut self) -> Result<(), Unreadable> {
        let closer = [("(", ")"), ("[", "]"), ("{", "}")]
            .into_iter()
            .find(|(open, _)| self.take(&[open]))
            .map(|(_, close)| close);
        let (mut separators, mut rows) = (Vec::new(), false);
        loop {
            self.entry()?;
            let gap = &self.rest[..self.rest.len() - self.rest.trim_start().len()];
            let separator = [",", ";"].into_iter().find(|sign| self.lists && self.take(&[sign]));
            let more = !self.rest.trim_start().is_empty() && self.scan().is_ok();
            if !more || !self.lists || (separator.is_none() && gap.is_empty()) {
                break;
            }
            let kind = separator.unwrap_or(if gap.contains(['\n', '\r']) { "\n" } else { " " });
            rows |= separators.first().is_some_and(|first| *first != kind);
            separators.push(kind);
        }
        if closer.is_some_and(|close| !self.take(&[close])) {
            return Err(Unreadable::Trailing);
        }
        self.unit()?;
        self.take(&QUALIFIERS);
        // In `250 MPa, 20`, nothing says what the last number is.
        let is_mixed = (1..self.items.len()).contains(&self.waiting);
        match (self.rest.trim().is_empty() && !is_mixed, rows) {
            (true, false) => Ok(()),
            (true, true) => Err(Unreadable::Table),
            (false, _) => Err(Unreadable::Trailing),
        }
    }

    /// A number, perhaps with a bound before it and a range's end or a tolerance after it.
    fn entry(&mut self) -> Result<(), Unreadable> {
        let spread = self.take(&TOLERANCES);
        self.take_symbol_before(&SIGNS);
        self.take(&BOUNDS);
        self.number(spread)?;
        self.unit()?;
        let before = self.rest;
        if self.take(&TOLERANCES) {
            // A tolerance in per cent is relative, and so the same in every unit.
            let relative =
                self.scan().ok().and_then(|it| self.rest.trim_start()[it.length..].trim_start().strip_prefix('%'));
            match relative {
                Some(rest) => {
                    self.rest = rest;
                    self.items.last_mut().into_iter().for_each(|item| item.has_relative_tolerance = true);
                }
                None => self.number(true)?,
            }
        } else if (self.take_upper_bound() || !self.is_negative_next() && self.take(&RANGES)) && self.scan().is_ok() {
            self.number(false)?;
            if let [.., low, high] = &self.items[..]
                && self.is_doubtful_range(low, high, before.starts_with('-'))
            {
                return Err(Unreadable::Trailing);
            }
        } else {
            self.rest = before;
            return Ok(());
        }
        self.unit()?;
        // In `250 MPa ± 5`, the label is for both.
        if let [.., first, second] = &mut self.items[..]
            && second.unit.is_none()
            && first.unit.is_some()
        {
            second.unit = first.unit.clone();
            self.waiting = self.items.len();
        }
        Ok(())
    }

    /// What joins the ends of a band, as in `>16 ≤40` and `16 < t ≤ 40`.
    fn take_upper_bound(&mut self) -> bool {
        let is_band = !self.lists && self.take(&UPPER_BOUNDS);
        if is_band && self.take_symbol_before(&UPPER_BOUNDS) {
            self.take(&UPPER_BOUNDS);
        }
        is_band
    }

    /// The `t` of `t ≤ 16`.
    fn take_symbol_before(&mut self, signs: &[&str]) -> bool {
        let after = self.rest.trim_start().strip_prefix(|it: char| it.is_ascii_alphabetic()).map(str::trim_start);
        let after = after.filter(|after| !self.lists && signs.iter().any(|sign| after.starts_with(sign)));
        after.map(|after| self.rest = after).is_some()
    }

    fn spelling(&self, item: &Item) -> &str {
        &self.text[item.start..][..item.literal.length]
    }

    fn has_power(&self, item: &Item) -> bool {
        self.spelling(item).contains(['e', 'E', '^', 'x', '×'])
    }

    fn is_doubtful_range(&self, low: &Item, high: &Item, has_tight_hyphen: bool) -> bool {
        let ratio = (high.literal.value.to_f64() / low.literal.value.to_f64()).abs();
        // In `190-210e9`, the exponent may be meant for both ends.
        let shares_power =
            self.has_power(high) && !self.has_power(low) && ratio.is_finite() && !(1.0..100.0).contains(&ratio);
        // `78.5-9` is no range, but Fortran's way to write 78.5e-9.
        let is_exponent = match self.spelling(high).as_bytes() {
            [b'0', b'0'..=b'9', ..] => true,
            [_] => ratio < 1.0,
            [_, b'0'..=b'9'] => ratio < 1.0 && self.spelling(low).contains('.'),
            _ => false,
        };
        shares_power || has_tight_hyphen && is_exponent
    }

    /// Whether a label starts here with a factor, as in `12 1e-6/K`, rather than a list's next item.
    fn is_factor_next(&self) -> Result<bool, Unreadable> {
        let rest = self.rest.trim_start();
        let Some(literal) = self.scan().ok().filter(|_| rest.starts_with("1e") || rest.starts_with("1E")) else {
            return Ok(false);
        };
        let after = rest[literal.length..].trim_start();
        let has_label =
            after.starts_with(|it: char| it.is_alphabetic() || "°/*".contains(it)) || after.starts_with("1/");
        match () {
            () if !has_label || self.items.last().is_some_and(|item| self.has_power(item)) => Ok(false),
            () if !self.lists || after.starts_with(['/', '*']) => Ok(true),
            () => Err(Unreadable::Ambiguous),
        }
    }

    /// In `1 -2` the hyphen is a sign; in `1-2` and `1 - 2` it makes a range.
    fn is_negative_next(&self) -> bool {
        self.rest.starts_with(char::is_whitespace) && self.rest.trim_start().starts_with('-') && self.scan().is_ok()
    }

    fn scan(&self) -> Result<Literal, NumberError> {
        let rest = self.rest.trim_start();
        let mut literal = Literal::scan(rest.as_bytes(), &self.notation)?;
        // The first dot of `5..7` is no decimal point.
        if rest[..literal.length].ends_with('.') && rest[literal.length..].starts_with('.') {
            literal.length -= 1;
        }
        Ok(literal)
    }

    fn number(&mut self, spread: bool) -> Result<(), Unreadable> {
        let literal = self.scan().map_err(|fault| match fault {
            NumberError::Malformed if self.items.is_empty() && self.rest.contains('*') && self.rest.contains('(') => {
                Unreadable::Formula
            }
            NumberError::Malformed if self.items.is_empty() => Unreadable::Prose,
            NumberError::Malformed => Unreadable::Trailing,
            other => Unreadable::Number(other),
        })?;
        self.rest = self.rest.trim_start();
        let literal = with_printed_power(literal, self.rest).unwrap_or(literal);
        let start = span_of(self.text, self.rest).start;
        self.items.push(Item { start, literal, spread, has_relative_tolerance: false, unit: None });
        self.rest = &self.rest[literal.length..];
        Ok(())
    }

    /// A label, which applies to every number since the last one.
    fn unit(&mut self) -> Result<(), Unreadable> {
        let rest = self.rest.trim_start();
        let reciprocal = rest.len() < self.rest.len()
            && (rest.starts_with("1/") || rest.starts_with("10^") || self.is_factor_next()?);
        let word = rest.starts_with(|it: char| it.is_alphabetic() || "°º%‰/×[(\"'′″℃℉&\\$€£".contains(it));
        let is_sign =
            TOLERANCES.iter().chain(&RANGES).chain(&QUALIFIERS).chain(&UPPER_BOUNDS).any(|sign| rest.starts_with(sign));
        let fraction = rest.strip_prefix("1/").or(rest.strip_prefix('/')).is_some_and(starts_number);
        if !(reciprocal || word) || is_sign || fraction || self.waiting == self.items.len() {
            return Ok(());
        }
        let whole = &rest[..label_length(rest)];
        if holds_another_value(whole) {
            return Err(Unreadable::Trailing);
        }
        let bracketed = [('[', ']'), ('(', ')')]
            .into_iter()
            .find_map(|(open, close)| whole.strip_prefix(open)?.strip_suffix(close).filter(|it| !it.contains(close)));
        let label = bracketed.unwrap_or(whole).trim();
        // `210(5)` and `1 1/2` hold a second number, not a unit.
        if label.contains(|it: char| !it.is_ascii_digit() && !"./^-e ".contains(it)) {
            self.items[self.waiting..].iter_mut().for_each(|item| item.unit = Some(span_of(self.text, label)));
            self.waiting = self.items.len();
            self.rest = &rest[whole.len()..];
        }
        Ok(())
    }

    fn take(&mut self, signs: &[&str]) -> bool {
        let rest = self.rest.trim_start();
        signs.iter().find_map(|sign| rest.strip_prefix(sign)).map(|after| self.rest = after).is_some()
    }
}

/// In `36 (248 MPa)`, `2 x 3 mm` and `5 ft 6 in`, the later number is a value of its own. In
/// `g/10 min` and `(1e6 psi)` it is a factor.
fn holds_another_value(label: &str) -> bool {
    let is_figure = |it: char| it.is_ascii_digit() || it == '.';
    let starts = label.match_indices([' ', '(', '[', 'x', '×']).map(|(at, sign)| at + sign.len());
    starts.take(200).filter(|&at| label[at..].starts_with(is_figure)).any(|at| {
        let (before, after) = (label[..at].trim_end_matches([' ', '(']), label[at..].trim_start_matches(is_figure));
        let is_power = after.strip_prefix(['e', 'E']).is_some_and(|power| !power.starts_with(char::is_alphabetic));
        let has_unit = after.trim_start().starts_with(|it: char| it.is_alphabetic() || it == '°');
        has_unit && !is_power && !before.ends_with(['/', '^']) && !before.ends_with("per")
    })
}

/// A label runs to the end, or to a tolerance, a list's next item, a range's end or a bracket
/// that it did not open.
fn label_length(rest: &str) -> usize {
    let mut depth = 0;
    for (at, letter) in rest.char_indices().skip_while(|(_, letter)| *letter == '&') {
        let after = &rest[at + letter.len_utf8()..];
        let ranges = letter == ' '
            && ["- ", "– ", "to ", "... "].iter().any(|sign| after.strip_prefix(sign).is_some_and(starts_number));
        let in_entity =
            letter == ';' && rest[..at].bytes().rev().take(12).take_while(|it| *it != b' ').any(|it| it == b'&');
        depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
        let listed = matches!(letter, ',' | ';') && depth == 0 && !in_entity && !rest[..at].ends_with("^0");
        if depth < 0 || ranges || listed || letter == '\n' || TOLERANCES.iter().any(|sign| rest[at..].starts_with(sign))
        {
            return rest[..at].trim_end().len();
        }
    }
    rest.trim_end().len()
}

/// Whether text under a name that says nothing is surely a unit. `316 L`, `2024 T6` and `17-4 PH`
/// are alloys, though they read as litres, teslas and petahenries.
pub(crate) fn is_surely_a_unit(readings: &Readings<'_>) -> bool {
    let label = readings.label();
    let Ok(reading) = readings.unguided() else { return label.contains(['/', '°']) };
    let letters = label.chars().filter(|it| it.is_alphabetic()).count();
    match () {
        () if label.contains(['/', '^', '*', '°', '%']) => true,
        () if letters == 1 => label.len() == 1 && reading.is_literal() && "msKNJWV".contains(label),
        () => {
            label.contains(char::is_lowercase)
                && (reading.is_literal() || letters > 2)
                && !["st", "th", "at", "as", "am", "pm"].contains(&label)
        }
    }
}
