//! Many texts on many threads.

use std::borrow::Cow;
use std::num::NonZeroUsize;
use std::sync::Mutex;

use tamiz::{Pool, Worker};

/// Texts are handed out this many at a time.
const GROUP: usize = 32;
/// Less text than this for each thread is not worth starting it.
const BYTES_PER_THREAD: usize = 8 << 10;

/// The answer to each text, in order. With no `threads`, there is one for each core.
pub fn map<T: Default + Send>(
    pool: &Pool,
    texts: &[Cow<str>],
    threads: Option<NonZeroUsize>,
    answer: impl Fn(&mut Worker, &str) -> T + Sync,
) -> Vec<T> {
    let useful = (texts.iter().map(|text| text.len()).sum::<usize>() / BYTES_PER_THREAD).min(texts.len());
    let allowed = || threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
    let threads = if useful > 1 { useful.min(allowed()) } else { 1 };
    let group = (texts.len() / threads / 4).clamp(1, GROUP);
    let mut answers: Vec<T> = texts.iter().map(|_| T::default()).collect();
    let groups = Mutex::new(texts.chunks(group).zip(answers.chunks_mut(group)));
    let work = || {
        pool.with_worker(|worker| {
            while let Some((texts, answers)) = groups.lock().ok().and_then(|mut groups| groups.next()) {
                texts.iter().zip(answers).for_each(|(text, slot)| *slot = answer(worker, text));
            }
        });
    };
    std::thread::scope(|scope| {
        // If the system refuses a thread, the others do its share.
        (1..threads).for_each(|_| _ = std::thread::Builder::new().spawn_scoped(scope, work));
        work();
    });
    answers
}
