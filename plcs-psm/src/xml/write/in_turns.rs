//! Formats a large container on two threads, which take its roots in turns.

use std::io::{self, Write};
use std::sync::mpsc::{self, SyncSender};

use super::markup::Markup;
use super::objects::Writer;
use super::roots::Root;
use crate::{Dataset, threads};

/// How many roots make a turn.
const TURN: usize = 64;

/// How many buffers the second thread may be ahead, which bounds the memory however large a root is.
const AHEAD: usize = 32;

enum Message {
    Text(Vec<u8>),
    /// How many objects the turn has written.
    EndOfTurn(io::Result<usize>),
}

struct Pipe(SyncSender<Message>);

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.send(Message::Text(bytes.to_vec())).map_err(|_| io::ErrorKind::BrokenPipe)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(super) fn write(writer: &mut Writer<'_>, data: &Dataset, roots: &[Root]) -> io::Result<()> {
    let (sender, messages) = mpsc::sync_channel(AHEAD);
    let first = move |writer: &mut Writer| {
        for pair in roots.chunks(2 * TURN) {
            writer.roots(&pair[..pair.len().min(TURN)])?;
            while let Some(message) = (pair.len() > TURN).then(|| messages.recv()) {
                match message.map_err(io::Error::other)? {
                    Message::Text(text) => writer.take_over(&text, 0)?,
                    Message::EndOfTurn(written) => {
                        writer.take_over(&[], written?)?;
                        break;
                    }
                }
            }
        }
        Ok(())
    };
    // Made on this thread, whose switches it reads.
    let out = Markup::new();
    let second = move |(): &mut ()| {
        let mut pipe = Pipe(sender.clone());
        let mut writer = Writer::new(data, out, &mut pipe);
        for turn in roots.chunks(TURN).skip(1).step_by(2) {
            if sender.send(Message::EndOfTurn(writer.roots(turn).and_then(|()| writer.hand_over()))).is_err() {
                break;
            }
        }
    };
    threads::pipeline((writer, first), (&mut (), second), |writer, ()| writer.roots(roots))
}
