//! The paths, which `static/openapi.json` describes.

use std::sync::Arc;

use axum::Router;
use axum::body::Body;
use axum::extract::State;
use axum::http::{StatusCode, header};
use axum::routing::{MethodRouter, get, post};

use super::Service;
use super::failure::{Failure, json_response};
use super::query::Task;

const HEALTH: &str = concat!(r#"{"status":"ok","version":""#, env!("CARGO_PKG_VERSION"), r#""}"#);

/// The page may run its own script and call its own server, and nothing else.
const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; \
                      base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub fn router(service: Service) -> Router {
    Router::new()
        .route("/v1/normalize", answer(Task::Normalize))
        .route("/v1/tag", answer(Task::Tag))
        .route("/v1/suggest", answer(Task::Suggest))
        .route("/health", get(async || json_response(HEALTH)))
        .route("/openapi.json", get(async || json_response(include_str!("static/openapi.json"))))
        .route("/", asset("text/html; charset=utf-8", include_str!("static/page.html")))
        .route("/page.css", asset("text/css; charset=utf-8", include_str!("static/page.css")))
        .route("/page.js", asset("text/javascript; charset=utf-8", include_str!("static/page.js")))
        .fallback(async || Failure::new(StatusCode::NOT_FOUND, "no such path: see /openapi.json"))
        .method_not_allowed_fallback(async || {
            Failure::new(StatusCode::METHOD_NOT_ALLOWED, "wrong method: see /openapi.json")
        })
        .with_state(Arc::new(service))
}

fn answer(task: Task) -> MethodRouter<Arc<Service>> {
    post(move |State(service): State<Arc<Service>>, body: Body| async move {
        service.answer(task, body).await.map(json_response)
    })
}

fn asset(media_type: &'static str, body: &'static str) -> MethodRouter<Arc<Service>> {
    get(move || async move { ([(header::CONTENT_TYPE, media_type), (header::CONTENT_SECURITY_POLICY, POLICY)], body) })
}
