//! From bytes in any encoding to text.

use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::shown::Shown;

/// What follows the text that was decoded.
pub(crate) enum Next {
    More,
    End,
    /// Bytes that are no text, and why.
    Undecodable(String),
}

enum Scheme {
    /// `encoding_rs` takes this label for Windows-1252, as browsers do. XML does not.
    Latin1,
    /// Nor does it take this one for that.
    Ascii,
    Other(encoding_rs::Decoder),
}

impl Scheme {
    /// Its name, if any bytes at all are text in it.
    fn code_page(&self) -> Option<&'static str> {
        match self {
            Self::Latin1 => Some("ISO-8859-1"),
            Self::Ascii => None,
            Self::Other(decoder) => decoder.encoding().is_single_byte().then(|| decoder.encoding().name()),
        }
    }
}

pub(crate) struct Decoder<'a> {
    input: &'a mut dyn Read,
    bytes: Vec<u8>,
    /// Known after the first read.
    scheme: Option<Scheme>,
    has_passed_ascii: bool,
    /// Set once, if the file declares a code page but seems to be in UTF-8.
    pub doubt: Option<String>,
}

impl<'a> Decoder<'a> {
    pub fn new(input: &'a mut dyn Read) -> Self {
        Self { input, bytes: Vec::new(), scheme: None, has_passed_ascii: false, doubt: None }
    }

    /// Appends the text of the next `length` bytes.
    pub fn append(&mut self, text: &mut String, length: usize) -> io::Result<Next> {
        self.bytes.clear();
        self.bytes.reserve(length);
        let is_last = self.input.take(length as u64).read_to_end(&mut self.bytes)? < length;
        let scheme = match &mut self.scheme {
            Some(scheme) => scheme,
            None => match detect(&self.bytes) {
                Ok(scheme) => self.scheme.insert(scheme),
                Err(why) => return Ok(Next::Undecodable(why)),
            },
        };
        if let Some(code_page) = scheme.code_page().filter(|_| !self.has_passed_ascii && !self.bytes.is_ascii()) {
            self.has_passed_ascii = true;
            // The last character may go on in the next stretch.
            let is_utf8 = str::from_utf8(&self.bytes).map_or_else(|it| !is_last && it.error_len().is_none(), |_| true);
            self.doubt = is_utf8.then(|| {
                format!(
                    "the file is read as {code_page}, which it declares, but looks like UTF-8; if it is, declare that"
                )
            });
        }
        match scheme {
            Scheme::Ascii => {
                let (ascii, rest) = self.bytes.split_at(Encoding::ascii_valid_up_to(&self.bytes));
                text.push_str(&encoding_rs::mem::decode_latin1(ascii));
                if let Some(byte) = rest.first() {
                    return Ok(Next::Undecodable(format!(
                        "the byte 0x{byte:02X} is not US-ASCII, which the file declares; declare the encoding that it \
                         is in, such as UTF-8"
                    )));
                }
            }
            Scheme::Latin1 => text.push_str(&encoding_rs::mem::decode_latin1(&self.bytes)),
            Scheme::Other(decoder) => {
                text.reserve(decoder.max_utf8_buffer_length_without_replacement(self.bytes.len()).unwrap_or(0));
                let (result, _) = decoder.decode_to_string_without_replacement(&self.bytes, text, is_last);
                if result != DecoderResult::InputEmpty {
                    let name = decoder.encoding().name();
                    return Ok(Next::Undecodable(format!("these bytes are not {name}, which is the file's encoding")));
                }
            }
        }
        Ok(if is_last { Next::End } else { Next::More })
    }
}

/// The text of a whole file, without its byte-order mark.
pub(crate) fn decode_all(mut bytes: &[u8]) -> Result<String, String> {
    let (mut text, length) = (String::new(), bytes.len() + 1);
    match Decoder::new(&mut bytes).append(&mut text, length).map_err(|error| error.to_string())? {
        Next::Undecodable(why) => Err(format!("line {}: {why}", text.matches('\n').count() + 1)),
        Next::More | Next::End => Ok(text),
    }
}

/// A byte-order mark decides, then the way the first `<` is spelt, then the declaration.
fn detect(start: &[u8]) -> Result<Scheme, String> {
    const LATIN_1: [&str; 6] = ["iso-8859-1", "iso_8859-1", "iso8859-1", "latin1", "latin-1", "l1"];
    const ASCII: [&str; 3] = ["us-ascii", "ascii", "ansi_x3.4-1968"];
    let encoding = match start {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] | [b'<', 0, 0, 0, ..] | [0, 0, 0, b'<', ..] => {
            return Err("the encoding UTF-32 is not supported".to_owned());
        }
        [0xFF, 0xFE, ..] | [b'<', 0, ..] => UTF_16LE,
        [0xFE, 0xFF, ..] | [0, b'<', ..] => UTF_16BE,
        _ => match declared_encoding(start) {
            None => UTF_8,
            Some(label) if LATIN_1.iter().any(|known| known.eq_ignore_ascii_case(&label)) => return Ok(Scheme::Latin1),
            Some(label) if ASCII.iter().any(|known| known.eq_ignore_ascii_case(&label)) => return Ok(Scheme::Ascii),
            Some(label) => match Encoding::for_label_no_replacement(label.as_bytes()) {
                Some(encoding) if encoding != UTF_16LE && encoding != UTF_16BE => encoding,
                Some(_) => return Err(format!("the file declares the encoding {}, but is not in it", Shown(&label))),
                None => return Err(format!("the encoding `{}` is not supported", Shown(&label))),
            },
        },
    };
    Ok(Scheme::Other(encoding.new_decoder_with_bom_removal()))
}

fn declared_encoding(start: &[u8]) -> Option<String> {
    let declaration = start.strip_prefix(b"<?xml").filter(|rest| rest.first().is_some_and(u8::is_ascii_whitespace))?;
    let declaration = String::from_utf8_lossy(&declaration[..memchr::memchr(b'>', declaration)?]);
    Some(declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?.to_owned())
}
