//! Writes a Coq proof about a computed equation of p:q triangles
