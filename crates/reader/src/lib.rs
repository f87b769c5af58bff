//! Reads equations as people write them, and judges them against p:q triangles
