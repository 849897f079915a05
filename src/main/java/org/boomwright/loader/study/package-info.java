/**
 * What a loader study holds, value by value: {@link org.boomwright.loader.study.StudyValue} is the table, and {@link
 * org.boomwright.loader.LoaderStudy} gives access. Internal: these types may change in any release.
 */
package org.boomwright.loader.study;
