package org.boomwright.ui;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;

/** Settings of the one HTML page that holds every view. */
@Push
public class AppShell implements AppShellConfigurator {}
