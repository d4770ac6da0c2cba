//! The writer.

mod header;
mod in_turns;
mod markup;
mod objects;
mod roots;

use std::io::{self, Write};

use crate::Dataset;
use markup::Markup;
use objects::{LARGE, Writer};

impl Dataset {
    /// Writes the dataset as a PLCS file in UTF-8. It buffers by itself, and equal datasets give equal bytes.
    ///
    /// # Errors
    ///
    /// Those of `output`, or [`io::ErrorKind::InvalidData`] for what no valid file can hold: a forbidden character,
    /// an invalid time stamp, an object that needs an owner and has none, or nesting or a text past the reader's
    /// limits. Part of the file may have been written by then.
    pub fn write_xml(&self, mut output: impl Write) -> io::Result<()> {
        write(self, &mut output)
    }
}

fn write(data: &Dataset, output: &mut dyn Write) -> io::Result<()> {
    let containers = roots::containers(data)?;
    let mut out = Markup::new();
    header::write(&mut out, data.header())?;
    let mut writer = Writer::new(data, out, output);
    for roots in containers {
        writer.container(&roots, |writer| {
            if data.graph().len() < LARGE { writer.roots(&roots) } else { in_turns::write(writer, data, &roots) }
        })?;
    }
    writer.finish()
}
