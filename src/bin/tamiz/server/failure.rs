use axum::http::{HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use tamiz::format::json;

/// An answer of the form `{"error": "what went wrong"}`.
pub struct Failure {
    status: StatusCode,
    message: String,
}

impl Failure {
    pub fn new(status: StatusCode, message: impl ToString) -> Self {
        Self { status, message: message.to_string() }
    }

    pub fn bad_request(message: impl ToString) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    pub fn too_slow() -> Self {
        Self::new(StatusCode::GATEWAY_TIMEOUT, "the answer took too long: send less text at a time")
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let mut body = r#"{"error":"#.to_owned();
        json::string(&mut body, &self.message);
        body.push('}');
        let mut response = (self.status, json_response(body)).into_response();
        if self.status == StatusCode::SERVICE_UNAVAILABLE {
            response.headers_mut().insert(header::RETRY_AFTER, HeaderValue::from_static("1"));
        }
        response
    }
}

pub fn json_response(body: impl IntoResponse) -> Response {
    let headers = [(header::CONTENT_TYPE, "application/json"), (header::X_CONTENT_TYPE_OPTIONS, "nosniff")];
    (headers.map(|(name, value)| (name, HeaderValue::from_static(value))), body).into_response()
}
