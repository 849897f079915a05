/**
 * The one outline of each part of a loader, which the side view, the 3D model and the DXF all show. Internal: its public
 * types may change in any release.
 */
package org.boomwright.loader.shapes;
