use flate2::{Compression, read::GzDecoder, write::GzEncoder};
use goiface::io::{self, Buffer, Error, ErrorKind, File, ReadWriteSeeker, Result, SeekFrom};
use goiface::prelude::*;
use std::collections::VecDeque;

/// A user's own interface, which the library's readers have never heard of.
#[interface]
trait Source {
    fn read(&mut self, buf: &mut [u8]) -> std::io::Result<usize>;
}

fn count_lines(source: &mut dyn Source) -> usize {
    let (mut buf, mut lines) = ([0; 7], 0);
    while let count @ 1.. = source.read(&mut buf).unwrap() {
        lines += buf[..count].iter().filter(|byte| **byte == b'\n').count();
    }
    lines
}

fn scratch(name: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{}-{name}", std::process::id()))
}

#[test]
fn one_function_reads_a_file_a_string_and_a_gzip_stream() {
    let (text, path) = ("line\n".repeat(100), scratch("lines"));
    std::fs::write(&path, &text).unwrap();
    let mut packer = io::from_write(GzEncoder::new(Vec::new(), Compression::default()));
    io::copy(&mut packer, &mut File::open(&path).unwrap()).unwrap();
    let packed: Iface<dyn io::Reader> = Buffer::from(packer.into_inner().finish().unwrap()).into();

    assert_eq!(count_lines(&mut File::open(&path).unwrap()), 100);
    assert_eq!(count_lines(&mut io::from_read(text.as_bytes())), 100);
    assert_eq!(count_lines(&mut io::from_read(GzDecoder::new(packed))), 100);
    assert!(any!(io::stdin()).assert::<dyn Source>().is_ok());
    std::fs::remove_file(path).unwrap();
}

#[test]
fn interface_values_work_where_std_is_wanted() {
    let path = scratch("std");
    let mut file: Iface<dyn ReadWriteSeeker> = File::create(&path).unwrap().into();
    std::io::copy(&mut "abc".as_bytes(), &mut file).unwrap();
    std::io::Seek::seek(&mut file, SeekFrom::Start(1)).unwrap();
    assert_eq!(std::io::read_to_string(&mut file).unwrap(), "bc");
    file.assert_mut::<dyn io::Closer>().unwrap().close().unwrap();
    assert_eq!(io::write_string(&mut file, "late").unwrap_err().to_string(), "file already closed");
    std::fs::remove_file(path).unwrap();

    let mut buffered: Iface<dyn io::Writer> =
        io::from_write(std::io::BufWriter::new(Vec::<u8>::new())).into();
    std::io::Write::write_all(&mut buffered, b"held").unwrap();
    std::io::Write::flush(&mut buffered).unwrap();
    let inner = buffered.assert_into::<io::FromWrite<std::io::BufWriter<Vec<u8>>>>().unwrap().into_inner();
    assert_eq!(inner.get_ref(), b"held");
}

/// Each call gives the next outcome: so many bytes, or an error of that kind.
#[derive(Implements)]
struct Script(VecDeque<std::result::Result<usize, ErrorKind>>);
#[methods]
impl Script {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        buf.fill(b'x');
        self.write(&[])
    }
    fn write(&mut self, _: &[u8]) -> Result<usize> {
        self.0.pop_front().unwrap_or(Ok(0)).map_err(Error::from)
    }
}

#[test]
fn interrupted_is_retried() {
    let shaky = || Script([Err(ErrorKind::Interrupted), Ok(2), Err(ErrorKind::Interrupted), Ok(2)].into());
    assert_eq!(io::read_all(&mut shaky()).unwrap(), b"xxxx");
    assert!(io::read_full(&mut shaky(), &mut [0; 4]).is_ok());
    assert_eq!(io::copy(&mut shaky(), &mut shaky()).unwrap(), 4);
    assert_eq!(io::copy(&mut Buffer::new(), &mut io::multi_reader([shaky().into()])).unwrap(), 4);
    assert_eq!(io::read_all(&mut io::tee(shaky(), shaky())).unwrap(), b"xxxx");
    assert_eq!(io::write_string(&mut io::multi_writer([shaky().into()]), "ab").unwrap(), 2);
}

#[test]
fn a_short_write_is_an_error_and_loses_no_bytes() {
    let mut buffer = Buffer::from("abcde");
    assert_eq!(io::copy(&mut Script([Ok(2)].into()), &mut buffer).unwrap_err().kind(), ErrorKind::WriteZero);
    assert_eq!(buffer.bytes(), b"cde");
    assert_eq!(io::write_string(&mut Script([Ok(1)].into()), "ab").unwrap_err().kind(), ErrorKind::WriteZero);

    let mut room = [0; 3];
    assert_eq!(io::from_write(&mut room[..]).write(b"abcd").unwrap_err().kind(), ErrorKind::WriteZero);
}

#[test]
fn what_came_before_an_error_is_kept() {
    let broken = || Script([Ok(3), Err(ErrorKind::BrokenPipe)].into());
    let failure = io::read_all(&mut broken()).unwrap_err();
    assert_eq!((failure.done, failure.error.kind()), (b"xxx".to_vec(), ErrorKind::BrokenPipe));
    let mut buffer = Buffer::from("a");
    assert!(io::copy(&mut buffer, &mut broken()).is_err());
    assert_eq!(buffer.bytes(), b"axxx");
}

#[test]
fn an_impossible_count_is_an_error() {
    let boastful = || Script([Ok(usize::MAX)].into());
    assert_eq!(io::read_all(&mut io::limit(boastful(), 5)).unwrap_err().error.kind(), ErrorKind::InvalidData);
    assert_eq!(io::copy(&mut boastful(), &mut Buffer::from("a")).unwrap_err().kind(), ErrorKind::InvalidData);
}

#[test]
fn a_buffer_is_a_queue() {
    let (mut rng, mut buffer, mut model) = (fastrand::Rng::with_seed(6), Buffer::new(), VecDeque::new());
    for _ in 0..2000 {
        let mut chunk = vec![0; rng.usize(..20)];
        if rng.bool() {
            rng.fill(&mut chunk);
            model.extend(&chunk[..buffer.write(&chunk).unwrap()]);
        } else {
            let count = buffer.read(&mut chunk).unwrap();
            assert_eq!(chunk[..count], model.drain(..chunk.len().min(model.len())).collect::<Vec<u8>>());
        }
    }
    assert_eq!(model, buffer.bytes());
}

/// Takes so many bytes in all.
#[derive(Implements)]
struct Room(usize);
#[methods]
impl Room {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let taken = buf.len().min(self.0);
        self.0 -= taken;
        Ok(taken)
    }
}

#[test]
fn a_failed_copy_counts_what_the_writer_took() {
    let source = || io::from_bytes(vec![7; 100_000]);
    let failure = io::copy_counted(&mut Room(40_000), &mut source()).unwrap_err();
    assert_eq!((failure.done, failure.error.kind()), (40_000, ErrorKind::WriteZero));
    assert_eq!(io::copy_counted(&mut Room(100_000), &mut source()).unwrap(), 100_000);
    assert_eq!(io::copy_n(&mut Room(3), &mut source(), 5).unwrap_err().done, 3);
}

#[test]
fn copy_n_takes_no_more_and_reports_a_short_source() {
    let (mut source, mut sink) = (io::from_bytes("lantern"), Buffer::new());
    assert_eq!(io::copy_n(&mut sink, &mut source, 4).unwrap(), 4);
    let failure = io::copy_n(&mut sink, &mut source, 4).unwrap_err();
    assert_eq!((failure.done, failure.to_string(), sink.string()), (3, "EOF".into(), "lantern".into()));
    assert_eq!(io::copy_n(&mut sink, &mut source, 0).unwrap(), 0);
}

#[test]
fn a_reader_over_bytes_seeks_and_keeps_what_a_writer_leaves() {
    let mut reader: Iface<dyn io::ReadSeeker> = io::from_bytes(String::from("lantern")).into();
    assert_eq!(io::copy(&mut Room(3), &mut reader).unwrap_err().kind(), ErrorKind::WriteZero);
    assert_eq!(io::read_all(&mut reader).unwrap(), b"tern");
    assert_eq!(reader.seek(SeekFrom::Start(20)).unwrap(), 20);
    assert_eq!(io::copy(&mut Room(3), &mut reader).unwrap(), 0);
    assert!(reader.seek(SeekFrom::End(-8)).is_err());
}
