use std::sync::{Mutex, PoisonError};

use crate::{Pipeline, Worker};

/// Workers with warm caches, for callers whose threads come and go, as a server's and Python's do.
pub struct Pool {
    pipeline: Pipeline,
    idle: Mutex<Vec<Worker>>,
}

impl Pool {
    /// A pool that makes workers as they are needed.
    pub fn new(pipeline: Pipeline) -> Self {
        Self { pipeline, idle: Mutex::default() }
    }

    /// The pipeline of its workers.
    pub fn pipeline(&self) -> &Pipeline {
        &self.pipeline
    }

    /// Lends a worker to `job`. It never waits for one.
    pub fn with_worker<T>(&self, job: impl FnOnce(&mut Worker) -> T) -> T {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let spare = idle().pop();
        let mut worker = spare.unwrap_or_else(|| self.pipeline.worker());
        let answer = job(&mut worker);
        idle().push(worker);
        answer
    }
}
