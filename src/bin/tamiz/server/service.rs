//! A request's way through the limits on concurrency, size and time.

use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::body::Body;
use axum::http::StatusCode;
use http_body_util::BodyExt;
use tamiz::Options;
use tokio::sync::Semaphore;
use tokio::time::timeout;

use super::failure::Failure;
use super::pools::Pools;
use super::query::{Query, Task};
use crate::options::Language;

/// Many clients read no answer until they have sent all, so this much of an oversized body is read and dropped.
const DRAINED_BYTES: usize = 64 << 20;

pub struct Limits {
    pub body: usize,
    pub requests: usize,
    pub time: Duration,
    pub threads: usize,
}

pub struct Service {
    pub limits: Limits,
    defaults: Options,
    pools: Pools,
    requests: Semaphore,
    /// For large queries, which run off the threads that serve connections.
    turns: Arc<Semaphore>,
}

impl Service {
    pub fn new(language: Language, defaults: Options, limits: Limits) -> tamiz_source::Result<Self> {
        let (requests, turns) = (Semaphore::new(limits.requests), Arc::new(Semaphore::new(limits.threads)));
        Ok(Self { limits, defaults, pools: Pools::new(language)?, requests, turns })
    }

    pub(super) async fn answer(self: Arc<Self>, task: Task, body: Body) -> Result<String, Failure> {
        let Ok(_admitted) = self.requests.try_acquire() else {
            let _ = timeout(self.limits.time, read(body, 0)).await;
            return Err(Failure::new(StatusCode::SERVICE_UNAVAILABLE, "too many requests are in progress: try again"));
        };
        let late = |_| Failure::new(StatusCode::REQUEST_TIMEOUT, "the request took too long to arrive");
        let bytes = timeout(self.limits.time, read(body, self.limits.body)).await.map_err(late)??;
        let query = Query::parse(task, &bytes, &self.defaults)?;
        let deadline = Instant::now() + self.limits.time;
        match self.pools.find(query.lang, &query.words) {
            Some(pool) if query.is_small() => pool.with_worker(|worker| query.answer(worker, deadline)),
            _ => timeout(self.limits.time, self.clone().answer_aside(query, deadline))
                .await
                .map_err(|_| Failure::too_slow())?,
        }
    }

    async fn answer_aside(self: Arc<Self>, query: Query, deadline: Instant) -> Result<String, Failure> {
        let turn = self.turns.clone().acquire_owned().await;
        let work = tokio::task::spawn_blocking(move || {
            // The turn lasts as long as the work, also when the client has gone.
            let _turn = turn;
            let pool = self.pools.open(query.lang, &query.words).map_err(Failure::bad_request)?;
            pool.with_worker(|worker| query.answer(worker, deadline))
        });
        work.await.map_err(|_| Failure::new(StatusCode::INTERNAL_SERVER_ERROR, "internal error"))?
    }
}

async fn read(mut body: Body, limit: usize) -> Result<Vec<u8>, Failure> {
    let (mut bytes, mut length) = (Vec::new(), 0);
    while length <= limit.saturating_add(DRAINED_BYTES)
        && let Some(frame) = body.frame().await
    {
        let data = frame.map_err(|_| Failure::bad_request("the body was cut short"))?.into_data().unwrap_or_default();
        length += data.len();
        if length <= limit {
            bytes.extend_from_slice(&data);
        }
    }
    if length > limit {
        return Err(Failure::new(StatusCode::PAYLOAD_TOO_LARGE, format!("the body is over {limit} bytes")));
    }
    Ok(bytes)
}
