//! Threads that each read a chunk, answer it, and hand the answer in to be written in its turn.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use tamiz_source::{Error, Result};

use super::cutter::CHUNK_BYTES;
use super::{Chunk, Cutter, Output, Sink};

/// How many answers each thread may have waiting behind a slow chunk.
const BACKLOG: usize = 2;

struct Reading {
    /// `None` after the end or an error.
    cutter: Option<Cutter>,
    chunks: usize,
}

struct Writing {
    sink: Sink,
    /// The number of the chunk to write next.
    turn: usize,
    waiting: BTreeMap<usize, (Output, Result<()>)>,
    spare: Vec<Output>,
    backlog: usize,
    failure: Option<Error>,
}

struct Shared {
    reading: Mutex<Reading>,
    writing: Mutex<Writing>,
    written: Condvar,
}

pub fn run<W>(
    cutter: Cutter,
    sink: Sink,
    threads: impl Fn() -> usize,
    new_worker: impl Fn() -> W + Sync,
    job: impl Fn(&mut W, &Chunk, &mut Output) -> Result<()> + Sync,
) -> Result<Sink> {
    let writing = Writing { sink, turn: 0, waiting: BTreeMap::new(), spare: vec![], backlog: BACKLOG, failure: None };
    let reading = Reading { cutter: Some(cutter), chunks: 0 };
    let shared = Shared { reading: Mutex::new(reading), writing: Mutex::new(writing), written: Condvar::new() };
    let work = |on_bulk: &mut dyn FnMut()| shared.work(new_worker(), &job, on_bulk);
    std::thread::scope(|scope| {
        // Helpers start with the first full chunk, so that a short text or a chat on a pipe costs no thread.
        let mut started = false;
        work(&mut || {
            if !std::mem::replace(&mut started, true) {
                let threads = threads();
                lock(&shared.writing).backlog = BACKLOG * threads;
                // If the system refuses a thread, the others do its share.
                (1..threads).for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, || work(&mut || ())));
            }
        });
    });
    let Writing { sink, failure, .. } = shared.writing.into_inner().unwrap_or_else(PoisonError::into_inner);
    failure.map_or(Ok(sink), Err)
}

impl Shared {
    fn work<W>(
        &self,
        mut worker: W,
        job: impl Fn(&mut W, &Chunk, &mut Output) -> Result<()>,
        on_bulk: &mut dyn FnMut(),
    ) {
        let _alarm = PanicAlarm(self);
        let (mut chunk, mut output) = (Chunk::default(), Output::default());
        while let Some((number, read)) = self.read(&mut chunk) {
            if chunk.text.len() >= CHUNK_BYTES {
                on_bulk();
            }
            let answered = read.and_then(|()| job(&mut worker, &chunk, &mut output));
            let Some(spare) = self.hand_in(number, output, answered) else { break };
            output = spare;
        }
    }

    fn read(&self, chunk: &mut Chunk) -> Option<(usize, Result<()>)> {
        let mut reading = lock(&self.reading);
        let read = reading.cutter.as_mut()?.next(chunk, CHUNK_BYTES);
        if read != Ok(true) {
            reading.cutter = None;
        }
        reading.chunks += 1;
        (read != Ok(false)).then(|| (reading.chunks - 1, read.map(drop)))
    }

    /// Writes every answer whose turn has come. Returns an empty buffer, or `None` if the run has failed.
    fn hand_in(&self, number: usize, output: Output, answered: Result<()>) -> Option<Output> {
        let mut guard = lock(&self.writing);
        let writing = &mut *guard;
        writing.waiting.insert(number, (output, answered));
        while writing.failure.is_none()
            && let Some((mut output, answered)) = writing.waiting.remove(&writing.turn)
        {
            writing.failure = writing.sink.write(&mut output).and(answered).err();
            writing.spare.push(output);
            writing.turn += 1;
        }
        // A burst leaves more buffers than the threads can use, and each is as large as its longest answer.
        writing.spare.truncate(writing.backlog / BACKLOG);
        self.written.notify_all();
        let crowded = |writing: &mut Writing| writing.failure.is_none() && writing.waiting.len() >= writing.backlog;
        let mut writing = self.written.wait_while(guard, crowded).unwrap_or_else(PoisonError::into_inner);
        writing.failure.is_none().then(|| writing.spare.pop().unwrap_or_default())
    }
}

/// Keeps the other threads from waiting for ever for the answer of one that has panicked.
struct PanicAlarm<'a>(&'a Shared);

impl Drop for PanicAlarm<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.writing).failure = Some(Error::new("a thread panicked"));
            self.0.written.notify_all();
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
