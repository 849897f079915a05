package org.boomwright.ui;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.boomwright.input.InputException;
import org.boomwright.ui.kit.Page;
import org.boomwright.ui.kit.Problems;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The pages that stand in for one that cannot be shown. None reveals more than the visitor may know. */
public final class ErrorViews {
    private static final Logger LOG = LoggerFactory.getLogger(ErrorViews.class);

    private ErrorViews() {}

    private static int explain(Page page, int status, String title, String text) {
        page.reset(title, text);
        page.add(new Anchor("", "Go to your studies"));
        return status;
    }

    /** Another designer's study gets the same answer as one that does not exist. */
    @AnonymousAllowed
    @ParentLayout(GuestLayout.class)
    public static class NotFound extends Page implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
            return explain(
                    this,
                    404,
                    "Page not found",
                    "The address is wrong, or the page is gone or belongs to someone else.");
        }
    }

    /** Stored data that cannot be used, such as a damaged import. */
    @AnonymousAllowed
    @ParentLayout(GuestLayout.class)
    public static class BadInput extends Page implements HasErrorParameter<InputException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<InputException> error) {
            return explain(this, 400, "This page cannot be shown", Problems.describe(error.getException()));
        }
    }

    /** A fault of the product. */
    @AnonymousAllowed
    @ParentLayout(GuestLayout.class)
    public static class Unexpected extends Page implements HasErrorParameter<Exception> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> error) {
            LOG.error("A page failed to open", error.getCaughtException());
            return explain(this, 500, "Something went wrong", Problems.UNEXPECTED);
        }
    }
}
