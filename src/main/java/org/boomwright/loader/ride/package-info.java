/** How a loader bounces on its tyres and on the oil in its cylinders: the linear model behind K6 and the ride page. */
package org.boomwright.loader.ride;
