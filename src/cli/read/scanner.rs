//! Words, numbers and positions in a file that mixes text with binary data.

use super::{ReadError, Result};
use crate::cli::layout::Binary;
use std::borrow::Cow;
use std::str::FromStr;

/// Undoes what editors and shells do to text: a byte-order mark, or UTF-16.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, [u8]>> {
    let refuse = |cause: &str| Err(ReadError::WholeFile(cause.into()));
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|b| unit([b[0], b[1]])).collect();
        Ok(Cow::Owned(String::from_utf16_lossy(&units).into_bytes()))
    };
    match bytes {
        [] => refuse("the file is empty"),
        [0x1f, 0x8b, ..] | [b'P', b'K', 3, 4, ..] => refuse("the file is compressed: unpack it"),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] => refuse("the file is neither UTF-8 nor UTF-16"),
        [0xef, 0xbb, 0xbf, rest @ ..] => Ok(Cow::Borrowed(rest)),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [_, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0, _, 0, ..] => utf16(bytes, u16::from_be_bytes),
        _ => Ok(Cow::Borrowed(bytes)),
    }
}

/// A word as a message can show it.
pub fn quoted(word: &[u8]) -> String {
    let more = if word.len() > 40 { "..." } else { "" };
    format!("{:?}{more}", String::from_utf8_lossy(&word[..word.len().min(40)]))
}

fn ends_line(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Includes the end-of-file mark of DOS.
fn is_blank(byte: u8) -> bool {
    byte.is_ascii_whitespace() || byte == 0x1a
}

#[derive(Clone)]
pub struct Scanner<'a> {
    bytes: &'a [u8],
    position: usize,
    /// Where the item read last began. Errors point here.
    mark: usize,
    /// Whether words must come from the current line.
    within_line: bool,
    /// Set in a binary file, where it governs `int`, `size` and `real`.
    pub binary: Option<Binary>,
}

impl<'a> Scanner<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0, mark: 0, within_line: false, binary: None }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// An error at the item read last.
    pub fn error(&self, cause: impl Into<String>) -> ReadError {
        if self.binary.is_some() {
            return ReadError::AtByte(self.mark, cause.into());
        }
        let breaks = memchr::memchr2_iter(b'\n', b'\r', &self.bytes[..self.mark])
            .filter(|&at| !self.bytes[at..].starts_with(b"\r\n"));
        ReadError::AtLine(breaks.count() + 1, cause.into())
    }

    fn rest(&self) -> &'a [u8] {
        &self.bytes[self.position..]
    }

    fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let rest = self.rest();
        let length = rest.iter().position(|&byte| !wanted(byte)).unwrap_or(rest.len());
        self.position += length;
        &rest[..length]
    }

    /// The first byte of the next word, if there is one.
    pub fn peek(&mut self) -> Option<u8> {
        let within_line = self.within_line;
        self.take_while(|byte| is_blank(byte) && !(within_line && ends_line(byte)));
        self.rest().first().copied().filter(|&byte| !ends_line(byte))
    }

    pub fn word(&mut self, what: &str) -> Result<&'a [u8]> {
        if self.peek().is_none() {
            let ended = if self.rest().is_empty() { "file" } else { "line" };
            return Err(self.error(format!("the {ended} ends where {what} should be")));
        }
        self.mark = self.position;
        Ok(self.take_while(|byte| !is_blank(byte)))
    }

    pub fn unexpected(&self, what: &str, word: &[u8]) -> ReadError {
        self.error(format!("expected {what}, found {}", quoted(word)))
    }

    /// A number written as text, even in a binary file.
    pub fn parse<T: FromStr>(&mut self, what: &str) -> Result<T> {
        let word = self.word(what)?;
        let number = std::str::from_utf8(word).ok().and_then(|text| {
            // Fortran writes exponents with a D.
            text.parse().or_else(|_| text.replace(['D', 'd'], "e").parse()).ok()
        });
        number.ok_or_else(|| self.unexpected(what, word))
    }

    /// The rest of the line, without its end.
    pub fn rest_of_line(&mut self) -> &'a [u8] {
        self.take_while(|byte| !ends_line(byte))
    }

    /// Steps over exactly one line end, since binary data may begin with any byte.
    pub fn end_line(&mut self) -> Result<()> {
        self.take_while(|byte| is_blank(byte) && !ends_line(byte));
        match self.rest() {
            [] => {}
            [b'\r', b'\n', ..] => self.position += 2,
            [b'\r' | b'\n', ..] => self.position += 1,
            _ => {
                let word = self.word("more")?;
                return Err(self.unexpected("the end of the line", word));
            }
        }
        Ok(())
    }

    /// Reads one whole line of text, so that a missing or extra word is blamed on its own line.
    pub fn line<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.peek();
        self.within_line = true;
        let result = read(self);
        self.within_line = false;
        result.and_then(|value| self.end_line().map(|()| value))
    }

    /// Reads what a text file holds on one line, and a binary file with no line end.
    pub fn record<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        match self.binary {
            Some(_) => read(self),
            None => self.line(read),
        }
    }

    /// Moves past the next occurrence of `text`, and tells whether there was one.
    pub fn skip_past(&mut self, text: &[u8]) -> bool {
        let found = memchr::memmem::find(self.rest(), text);
        self.position += found.map_or(0, |offset| offset + text.len());
        found.is_some()
    }

    /// The next `N` bytes, least significant first.
    fn raw<const N: usize>(&mut self, binary: Binary, what: &str) -> Result<[u8; N]> {
        self.mark = self.position;
        let Some(mut bytes) = self.rest().first_chunk::<N>().copied() else {
            return Err(self.error(format!("the file ends where {what} should be")));
        };
        self.position += N;
        if binary.big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    pub fn int(&mut self, what: &str) -> Result<i32> {
        match self.binary {
            Some(binary) => self.raw(binary, what).map(i32::from_le_bytes),
            None => self.parse(what),
        }
    }

    pub fn size(&mut self, what: &str) -> Result<u64> {
        match self.binary {
            Some(binary) if binary.wide_sizes => self.raw(binary, what).map(u64::from_le_bytes),
            Some(binary) => self.raw(binary, what).map(|b| u32::from_le_bytes(b).into()),
            None => self.parse(what),
        }
    }

    pub fn real(&mut self, what: &str) -> Result<f64> {
        match self.binary {
            Some(binary) => self.raw(binary, what).map(f64::from_le_bytes),
            None => self.parse(what),
        }
    }

    pub fn finite(&mut self, what: &str) -> Result<f64> {
        match self.real(what)? {
            value if value.is_finite() => Ok(value),
            value => Err(self.error(format!("{what} is {value}"))),
        }
    }

    /// Accepts a promised number of `items` only if the rest of the file could hold them.
    pub fn plausible(&self, count: u64, items: &str) -> Result<usize> {
        let left = self.rest().len();
        if count > left as u64 {
            return Err(self.error(format!("{count} {items} are promised, but only {left} bytes follow")));
        }
        Ok(count as usize)
    }

    /// A size that counts the `items` to come.
    pub fn count(&mut self, items: &str) -> Result<usize> {
        let count = self.size(&format!("the number of {items}"))?;
        self.plausible(count, items)
    }

    /// The same, on a line of text of its own even in a binary file.
    pub fn count_line(&mut self, items: &str) -> Result<usize> {
        let count = self.line(|line| line.parse(&format!("the number of {items}")))?;
        self.plausible(count, items)
    }
}
