/** The shortest stroke and the mounting points of a cylinder that swings a joint, for each catalogue size. */
package org.boomwright.calculators.mounts;
