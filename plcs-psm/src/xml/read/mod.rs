//! The reader, in two stages: [`syntax`] turns bytes into batches of well-formed events, and [`build`] makes objects
//! of them. For a large file each stage has a thread, and only a few batches are held at a time.

mod batch;
mod build;
mod fault;
mod places;
mod reading;
mod syntax;
mod uids;

use std::io::{self, Read};
use std::sync::mpsc;

pub use fault::{Fault, ReadError};
pub use places::Places;
pub use reading::Reading;

use crate::{Dataset, ReferenceData, threads};
use batch::Batch;
use build::Builder;
use syntax::Lexer;

/// How far the lexer may run ahead of the builder, in batches.
const AHEAD: usize = 8;

impl Dataset {
    /// Reads a PLCS file against the bundled reference data. It buffers by itself, and never holds the whole file.
    ///
    /// # Errors
    ///
    /// Those of `input`, or every error of structure in the file: malformed XML, unknown blocks and members,
    /// multiplicities, the syntax of values, and dangling or repeated uids. A reference to an unexpected block is
    /// kept, and shows as an [`AccessError`](crate::AccessError) when it is followed.
    pub fn read_xml(input: impl Read) -> Result<Self, ReadError> {
        Self::read_xml_with(input, ReferenceData::new())
    }

    /// As [`read_xml`](Self::read_xml), with your own reference data.
    pub fn read_xml_with(input: impl Read, reference_data: ReferenceData) -> Result<Self, ReadError> {
        let Reading { data, mut faults, .. } = read(input, reference_data).map_err(ReadError::Io)?;
        faults.retain(|fault| !fault.warning);
        if faults.is_empty() { Ok(data) } else { Err(ReadError::Invalid(faults)) }
    }
}

/// Reads as much of a file as it can. Only a failure of `input` is an `Err`.
#[doc(hidden)]
pub fn read(mut input: impl Read, reference_data: ReferenceData) -> io::Result<Reading> {
    read_batches(Lexer::new(&mut input), Builder::new(reference_data))
}

fn read_batches(mut lexer: Lexer, mut builder: Builder) -> io::Result<Reading> {
    // A small file is done before a thread would have started.
    let mut batch = Batch::default();
    for _ in 0..2 {
        if !batch.is_last {
            read_batch(&mut lexer, &mut builder, &mut batch)?;
        }
    }
    if !batch.is_last {
        read_rest(&mut lexer, &mut builder, batch)?;
    }
    Ok(builder.finish())
}

fn read_batch(lexer: &mut Lexer, builder: &mut Builder, batch: &mut Batch) -> io::Result<()> {
    lexer.fill(batch)?;
    builder.take(batch);
    Ok(())
}

/// The lexer stays on the calling thread, as the input may not leave it.
fn read_rest(lexer: &mut Lexer, builder: &mut Builder, mut batch: Batch) -> io::Result<()> {
    let (send_full, full) = mpsc::sync_channel::<Batch>(AHEAD);
    let (send_spent, spent) = mpsc::channel::<Batch>();
    let lex = move |lexer: &mut Lexer| loop {
        let mut batch = spent.try_recv().unwrap_or_default();
        lexer.fill(&mut batch)?;
        let is_last = batch.is_last;
        if send_full.send(batch).is_err() || is_last {
            return Ok(());
        }
    };
    let build = move |builder: &mut Builder| {
        for batch in full {
            builder.take(&batch);
            // A batch that grew to hold one huge text is not worth keeping.
            if batch.text.len() < 1 << 20 {
                send_spent.send(batch).ok();
            }
        }
    };
    threads::pipeline((lexer, lex), (builder, build), |lexer, builder| {
        while !batch.is_last {
            read_batch(lexer, builder, &mut batch)?;
        }
        Ok(())
    })
}
