//! A telegraph office: one function counts words, wherever they come from.
//!
//! Try `echo send more tea | cargo run --example 09_readers_and_writers`.

use flate2::{Compression, read::GzDecoder, write::GzEncoder};
use goiface::fmt::fprintf;
use goiface::io::{self, Buffer, File, Reader, SeekFrom};
use goiface::prelude::*;
use std::io::IsTerminal;

// Go: func charge(from string, r io.Reader) error
fn charge(from: &str, reader: &mut impl Reader) -> io::Result<()> {
    let text = io::read_all(reader)?;
    let words = String::from_utf8_lossy(&text).split_whitespace().count();
    fprintf!(io::stdout(), "%-7s %d words\n", from, words)?;
    Ok(())
}

// A writer is whatever has `write`.
#[derive(Implements)]
struct Wire;

#[methods]
impl Wire {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        println!("wire: {} raw bytes", bytes.len());
        Ok(bytes.len())
    }
}

// This one has an optional upgrade as well, which `io::write_string` looks for at run time.
#[derive(Implements)]
struct Teleprinter(#[embed] Wire);

#[methods]
impl Teleprinter {
    fn write_string(&mut self, text: &str) -> io::Result<usize> {
        println!("teleprinter: {}", text.to_uppercase());
        Ok(text.len())
    }
}

fn main() -> io::Result<()> {
    if !std::io::stdin().is_terminal() {
        charge("stdin", &mut io::stdin())?;
    }
    charge("buffer", &mut Buffer::from("arriving tuesday"))?;

    let path = std::env::temp_dir().join(format!("telegram-{}.txt", std::process::id()));
    let mut file = File::create(&path)?;
    io::copy(&mut file, &mut Buffer::from("ship delayed by fog"))?;
    file.seek(SeekFrom::Start(0))?;
    charge("file", &mut file)?;
    file.close()?;
    std::fs::remove_file(path)?;

    // `from_write` and `from_read` adapt any of std's writers and readers.
    let mut packer = io::from_write(GzEncoder::new(Vec::new(), Compression::default()));
    io::write_string(&mut packer, &"stop ".repeat(100))?;
    let packed = packer.into_inner().finish()?;
    charge("gzip", &mut io::from_read(GzDecoder::new(&packed[..])))?;

    let lines: [Iface<dyn io::Writer>; 2] = [Wire.into(), Teleprinter(Wire).into()];
    io::write_string(&mut io::multi_writer(lines), "all well")?;
    Ok(())
}
